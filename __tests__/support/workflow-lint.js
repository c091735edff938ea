import { execFileSync } from 'node:child_process'
import { join } from 'node:path'
import { PROJECT } from './product.js'

export function lintWorkflow(text) {
  return JSON.parse(
    execFileSync(process.execPath, [join(PROJECT, '__tests__/support/actionlint.cjs')], { input: text })
  )
}
