import { version } from '../../src/index.js'
import { at } from './product.js'
import { bareRepository } from './scratch.js'

/** The library's report on a repository, with its warnings and its version without the hash. */
export async function reportOn(dir, options = {}, env = {}) {
  const report = await version({ ...at(dir, env), ...options })
  const warnings = report.explanation.notices
    .filter(({ level }) => level === 'warning')
    .map(({ text }) => text)
  return { ...report, warnings, short: report.version.replace(/\+g.*/, '') }
}

export const reportOnHistory = (history, ...rest) => reportOn(bareRepository(history).dir, ...rest)
