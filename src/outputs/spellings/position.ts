import { bumped } from '../../version/bump.js'
import type { Version } from '../../version/tags/version.js'

/** A commit's base and its distance from it. Each ecosystem's form of the version is computed from this alone. */
export interface Position {
  base: Version
  /** False if there is no base tag, so that `base` is the input `default` or 0.0.0. */
  isTagged: boolean
  /** Undefined when the version is the base itself. */
  snapshot: Snapshot | undefined
}

export interface Snapshot {
  distance: number
  /** The three numbers of the next release. */
  target: string
  commitId: string
  commitDate: number
  digits: number
  isDirty: boolean
  /** Such as `pr-12`; empty for none. */
  label: string
  /** The label of the pre-releases that will come before the target, if the inputs say so. */
  stage: string | undefined
}

const LONGEST_LABEL = 40
const CHECK_DIGITS = 6

/** Such as `gabc1234.dirty`. The letter keeps a hash of digits from being read as a number. */
export function buildMetadata({ commitId, digits, isDirty }: Snapshot): string {
  return `g${commitId.slice(0, digits)}${isDirty ? '.dirty' : ''}`
}

/** The label and the build metadata joined with dots, for the ecosystems that do not allow hyphens there. */
export function labelAndBuild(snapshot: Snapshot): string {
  const words = snapshot.label.split('-').filter(Boolean).map(withoutLeadingZero)
  return [...words, buildMetadata(snapshot)].join('.')
}

/**
 * Whether the base is a pre-release of the target in SemVer's terms, as 2.0.0-rc.1 is of 2.0.0. The snapshot's version
 * then extends the base's, so that it sorts higher.
 */
export function continuesBase(base: Version, { target }: Snapshot): boolean {
  return base.semver.version.startsWith(`${target}-`)
}

/** After a release with four numbers, a patch may raise only the fourth: 2.4.1.1 gives 2.4.1.2. Otherwise undefined. */
export function nextFourth(base: Version, { target }: Snapshot): string | undefined {
  const mayFollow =
    base.written.length === 4 && !base.isPrerelease && target === bumped(base, 'patch').version
  return mayFollow ? base.numbers.replace(/\d+$/, (fourth) => `${Number(fourth) + 1}`) : undefined
}

/**
 * Turns any text into a label that is valid in every ecosystem: `Feature/Login` becomes `feature-login`. If the label
 * is too long or nothing is left of the text, it ends in a checksum, so that different texts stay different.
 */
export function toLabel(text: string): string {
  const label = text
    .toLowerCase()
    .replace(/[^a-z\d]+/g, '-')
    .replace(/^-|-$/g, '')
  if (text === '' || (label !== '' && label.length <= LONGEST_LABEL)) return withoutLeadingZero(label)
  const sum = [...text].reduce(
    (hash, char) => Math.imul(hash ^ (char.codePointAt(0) ?? 0), 0x01000193),
    0x811c9dc5
  )
  const check = `x${(sum >>> 8).toString(16).padStart(CHECK_DIGITS, '0')}`
  return `${label.slice(0, LONGEST_LABEL - check.length - 1)}-${check}`.replace(/^-|-(?=-)/g, '')
}

/** SemVer forbids `007`, and PEP 440 reads it as 7. */
function withoutLeadingZero(word: string): string {
  return /^0\d+$/.test(word) ? `n${word}` : word
}
