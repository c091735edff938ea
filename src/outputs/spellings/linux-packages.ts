// In both Debian and RPM, `1.2.3~rc.1` sorts before 1.2.3. For a commit after 1.2.3, Debian uses `+` and RPM uses `^`.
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
  // In SemVer a numeric label sorts lower than any word, but in RPM it sorts higher. A second tilde restores the order.
  const tildes = /^\d+(\.|$)/.test(label) ? '~~' : '~'
  return numbers + tildes + label.replaceAll('-', '.')
}
