import { parseBumpRules } from '../../src/commits/bump-rules.js'
import { listChanges } from '../../src/commits/changes.js'
import { LogEntry } from '../../src/commits/log-entry.js'

/** The changes of some commits, newest first, in a project that has released nothing. */
export function changeListOf(commits, { rules = [], pulls, isInZero = false } = {}) {
  const entries = commits.map((commit) => new LogEntry(commit))
  const history = { entries, range: () => entries, released: [], isInBase: () => false, pulls }
  return listChanges(history, parseBumpRules(rules, isInZero), { names: new Set(), base: undefined })
}
