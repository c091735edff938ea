import { bumped } from '../../version/bump.js'
import type { Version } from '../../version/tags/version.js'
import { withoutLeadingZero } from './label.js'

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
