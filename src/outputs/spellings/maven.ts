import type { Version } from '../../version/tags/version.js'
import { continuesBase, nextFourth, type Position } from './position.js'

const MAVEN_SUFFIX = /^\.(final|ga|release|(alpha|beta|m|cr|rc|sp)\d+)$/i

/**
 * Maven sorts `2.0.0-SNAPSHOT` higher than every release candidate of 2.0.0. So a commit after 2.0.0-rc.1 is named for
 * the next pre-release: `2.0.0-rc.2-SNAPSHOT`.
 */
export function spellMaven({ base, snapshot }: Position): string {
  if (!snapshot) return spellBase(base)
  const continues = base.isPrerelease && continuesBase(base, snapshot)
  if (continues) return `${nextPrerelease(spellBase(base))}-SNAPSHOT`
  const numbers = nextFourth(base, snapshot) ?? snapshot.target
  return `${numbers}${snapshot.stage ? `-${snapshot.stage}.0` : ''}-SNAPSHOT`
}

function spellBase({ numbers, separator, suffixText, suffix: { label, python } }: Version): string {
  if (separator === '.' && MAVEN_SUFFIX.test(suffixText)) return numbers + suffixText
  if (python.post !== undefined && !python.pre) return `${numbers}-sp.${python.post}`
  // Maven does not know `preview`, `pre` or `dev`, and would sort them higher than the release, so they are replaced.
  return label
    ? `${numbers}-${label.replace(/^(preview|pre)(?![a-z])/i, 'rc').replace(/^(0\.)?dev(?![a-z])/i, 'alpha.0.dev')}`
    : numbers
}

function nextPrerelease(prerelease: string): string {
  const [, start, counter] = /^(.*?)(\d*)$/s.exec(prerelease) as RegExpExecArray
  if (/-snapshot$/i.test(prerelease)) return prerelease.slice(0, -'-snapshot'.length)
  return counter ? start + (BigInt(counter) + 1n).toString() : `${prerelease}.1`
}
