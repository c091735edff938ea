import { version } from '../../src/index.js'
import { branch, HOUR, lightweight, line, START } from './history.js'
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

/** A line of commits, each with the tags in one text. */
export function taggedLine(...rows) {
  const tags = rows.flatMap((names, commit) =>
    names
      .split(' ')
      .filter(Boolean)
      .map((name) => lightweight(name, commit))
  )
  return line(rows.length, tags)
}

/** Commits an hour apart, each as [parents, tags, message]. The last is main. */
export function graphOf(...rows) {
  return {
    commits: rows.map(([parents, , message], index) => [START + index * HOUR, parents, message]),
    refs: [
      branch('main', rows.length - 1),
      ...taggedLine(...rows.map(([, names = '']) => names)).refs.slice(1)
    ]
  }
}

export const reportOnHistory = (history, ...rest) => reportOn(bareRepository(history).dir, ...rest)
