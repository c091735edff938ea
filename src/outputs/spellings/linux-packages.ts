// Debian and RPM agree on a tilde for "before", and differ only in how they say "after".
import type { Version } from '../../version/tags/version.js'
import { labelAndBuild, type Position } from './position.js'

export function spellDeb({ base, snapshot }: Position): string {
  return spellBase(base) + (snapshot ? `+git${snapshot.distance}.${labelAndBuild(snapshot)}` : '')
}

export function spellRpm({ base, snapshot }: Position): string {
  return spellBase(base) + (snapshot ? `^${snapshot.distance}.${labelAndBuild(snapshot)}` : '')
}

function spellBase({ numbers, suffix: { label, python } }: Version): string {
  const { pre, post, dev } = python
  if (post !== undefined && !pre) return `${numbers}.post${post}${dev === undefined ? '' : `~dev${dev}`}`
  if (!label) return numbers
  // SemVer puts a number below any word, and RPM above, unless a second tilde lowers it.
  const tildes = /^\d+(\.|$)/.test(label) ? '~~' : '~'
  return numbers + tildes + label.replaceAll('-', '.')
}
