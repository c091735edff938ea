import { bumped } from '../../version/bump.js'
import type { Version } from '../../version/tags/version.js'

/** A commit's base and its distance from it, which is all that a spelling may depend on. */
export interface Position {
  base: Version
  /** False when the base is only assumed. */
  isTagged: boolean
  /** Undefined when the version is the base itself. */
  snapshot: Snapshot | undefined
}

export interface Snapshot {
  distance: number
  /** The three numbers of the release that it leads to. */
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

/** Such as `gabc1234.dirty`. The letter keeps a hash of digits from being read as a number. */
export function buildMetadata({ commitId, digits, isDirty }: Snapshot): string {
  return `g${commitId.slice(0, digits)}${isDirty ? '.dirty' : ''}`
}

/** The label and the build metadata, for the ecosystems that have no hyphens. */
export function labelAndBuild(snapshot: Snapshot): string {
  const words = snapshot.label.split('-').filter(Boolean).map(withoutLeadingZero)
  return [...words, buildMetadata(snapshot)].join('.')
}

/** Whether the base is a step on the way to the snapshot's target, which the snapshot then counts on from. */
export function continuesBase(base: Version, { target }: Snapshot): boolean {
  return base.semver.version.startsWith(`${target}-`)
}

/** After a release of four numbers, the next may raise only the fourth: these are its numbers. */
export function nextFourth(base: Version, { target }: Snapshot): string | undefined {
  const mayFollow =
    base.written.length === 4 && !base.isPrerelease && target === bumped(base, 'patch').version
  return mayFollow ? base.numbers.replace(/\d+$/, (fourth) => `${Number(fourth) + 1}`) : undefined
}

const LONGEST = 40
const CHECK_DIGITS = 6

/** Any text as a label that every spelling can hold. Texts that would lose what tells them apart end in a checksum. */
export function toLabel(text: string): string {
  const label = text
    .toLowerCase()
    .replace(/[^a-z\d]+/g, '-')
    .replace(/^-|-$/g, '')
  if (text === '' || (label !== '' && label.length <= LONGEST)) return withoutLeadingZero(label)
  const sum = [...text].reduce(
    (hash, char) => Math.imul(hash ^ (char.codePointAt(0) ?? 0), 0x01000193),
    0x811c9dc5
  )
  const check = `x${(sum >>> 8).toString(16).padStart(CHECK_DIGITS, '0')}`
  return `${label.slice(0, LONGEST - check.length - 1)}-${check}`.replace(/^-|-(?=-)/g, '')
}

/** SemVer forbids `007`, and PEP 440 reads it as 7. */
export function withoutLeadingZero(word: string): string {
  return /^0\d+$/.test(word) ? `n${word}` : word
}
