import { readWorkflow } from '../ci/workflow.js'
import type { Config } from '../git/repository/config.js'
import { loadOuterConfig } from '../git/repository/load-config.js'
import type { SourceOptions } from '../options/options.js'
import { findCheckout } from './find-checkout.js'

/** Git's settings, with no request. Outside a checkout, the system's, the user's and the environment's remain. */
export function readGitConfig(options: SourceOptions): Config {
  const workflow = readWorkflow(options)
  const { repository } = findCheckout(options, workflow)
  repository?.objects.close()
  return repository?.config ?? loadOuterConfig(workflow.env)
}
