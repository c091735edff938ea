import type { Version } from '../../version/tags/version.js'
import { continuesBase, nextFourth, type Position } from './position.js'

const OWN_WORD = /^\.(final|ga|release|(alpha|beta|m|cr|rc|sp)\d+)$/i

/** Maven puts `2.0.0-SNAPSHOT` above every candidate, so a snapshot names the step that is coming. */
export function spellMaven({ base, snapshot }: Position): string {
  if (!snapshot) return spellBase(base)
  const continues = base.isPrerelease && continuesBase(base, snapshot)
  if (continues) return `${nextStep(spellBase(base))}-SNAPSHOT`
  const numbers = nextFourth(base, snapshot) ?? snapshot.target
  return `${numbers}${snapshot.stage ? `-${snapshot.stage}.0` : ''}-SNAPSHOT`
}

function spellBase({ numbers, separator, suffixText, suffix: { label, python } }: Version): string {
  if (separator === '.' && OWN_WORD.test(suffixText)) return numbers + suffixText
  if (python.post !== undefined && !python.pre) return `${numbers}-sp.${python.post}`
  // Maven would put these words, which it does not know, above the release.
  return label
    ? `${numbers}-${label.replace(/^(preview|pre)(?![a-z])/i, 'rc').replace(/^(0\.)?dev(?![a-z])/i, 'alpha.0.dev')}`
    : numbers
}

function nextStep(prerelease: string): string {
  const [, start, counter] = /^(.*?)(\d*)$/s.exec(prerelease) as RegExpExecArray
  if (/-snapshot$/i.test(prerelease)) return prerelease.slice(0, -'-snapshot'.length)
  return counter ? start + (BigInt(counter) + 1n).toString() : `${prerelease}.1`
}
