import type { PackageLog } from '../commits/changes.js'
import type { Package } from '../options/packages.js'
import type { Ambiguity } from '../version/ambiguities.js'
import type { VersionHistory } from '../version/base.js'
import type { Needed } from './dependencies.js'
import type { ReleasePlan } from './release-plan.js'

/** A package with its base and its next release, as the tags stand now. */
export interface PackagePlan extends Package {
  versions: VersionHistory
  plan: ReleasePlan
  ambiguities: Ambiguity[]
  /** The packages of `needs`, as they stand. */
  needed: Needed[]
  /** Whether one of those was released since its base, or has a release to come. */
  hasNewDependencies: boolean
  /** The changes since its base. A fixed bump does not read them. */
  log: PackageLog | undefined
}

/** The packages that are already planned, by name. A package is planned after those that it needs. */
export type Plans = ReadonlyMap<string, PackagePlan>

/** What a package that needs this one has to know of it. */
export function asNeeded({ name, versions, plan, needed, settings }: PackagePlan): Needed {
  const coming = plan.bump === 'none' ? undefined : plan.nextVersion
  const isLeftToOtherRun = coming && settings.options.package
  const untagged = isLeftToOtherRun
    ? [...versions.unreleased.counted, ...needed.flatMap((one) => one.untagged)]
    : []
  return { name, base: versions.base, coming, untagged: [...new Set(untagged)] }
}
