import type { Version } from '../rules/version.js'

/** Where a commit stands: all that a spelling may depend on. */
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
}

/** Such as `gabc1234.dirty`. The letter keeps a hash of digits from being read as a number. */
export function sourceMark({ commitId, digits, isDirty }: Snapshot): string {
  return `g${commitId.slice(0, digits)}${isDirty ? '.dirty' : ''}`
}

/** Whether the base is a step on the way to the snapshot's target, which the snapshot then counts on from. */
export function continuesBase(base: Version, { target }: Snapshot): boolean {
  return base.semver.version.startsWith(`${target}-`)
}
