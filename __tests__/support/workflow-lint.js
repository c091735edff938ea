import { execFileSync } from 'node:child_process'
import { join } from 'node:path'
import { PROJECT } from './product.js'

/** For each workflow, what actionlint finds in it. */
export function lintWorkflows(texts) {
  return JSON.parse(
    execFileSync(process.execPath, [join(PROJECT, '__tests__/support/actionlint.cjs')], {
      input: JSON.stringify(texts)
    })
  )
}
