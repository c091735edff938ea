import { type Identity, isoDate } from '../git/formats/identity.js'
import { listOf } from '../options/option-kinds.js'
import type { VersionOptions } from '../options/options.js'
import { emptyOutputs, fillTemplate } from '../options/output-texts.js'
import type { Outputs } from '../options/outputs.js'
import type { ReleasePlan } from '../plan/release-plan.js'
import { counted } from '../text/printable.js'
import { aliasTags } from '../version/tags/aliases.js'
import type { VersionName } from '../version/tags/tag-name.js'
import type { Version } from '../version/tags/version.js'
import { dockerAliases, imageLabels, spellSlug, withImages } from './spellings/docker.js'
import { spellGo } from './spellings/go.js'
import { spellDeb, spellRpm } from './spellings/linux-packages.js'
import { spellMaven } from './spellings/maven.js'
import { LARGEST_PART, spellNumeric } from './spellings/numeric.js'
import { spellPep440 } from './spellings/pep440.js'
import { type Position, type Snapshot, toLabel } from './spellings/position.js'
import { semverParts, spellSemver } from './spellings/semver.js'

/** All that the outputs about the version depend on. */
export interface VersionFacts {
  plan: Pick<ReleasePlan, 'from' | 'target' | 'bump' | 'nextVersion' | 'nextTag'>
  base: (VersionName & { name: string }) | undefined
  isOnBase: boolean
  distance: number
  /** With the commits of the packages that it needs, if those give it a release. The versions count these. */
  buildDistance?: number
  sha: string
  /** Undefined for a source archive that gives no date. */
  committer: Pick<Identity, 'date' | 'zone'> | undefined
  /** The newest commit that counts. With `paths`, the hash must not follow other packages' commits. */
  newest: { id: string; date: number }
  isDirty: boolean
  label: string
  /** The higher releases of the package; undefined where they cannot be known. */
  higher: readonly Version[] | undefined
  webUrl: string | undefined
}

export function spellOutputs(
  facts: VersionFacts,
  options: Pick<VersionOptions, 'prerelease' | 'images' | 'calendar'>,
  digits: number
): Partial<Outputs> {
  const { plan, base, distance, newest, isDirty, higher, committer } = facts
  const { buildDistance = distance } = facts
  const snapshot: Snapshot = {
    distance: buildDistance,
    target: plan.target.version,
    commitId: newest.id,
    commitDate: newest.date,
    digits,
    isDirty,
    label: toLabel(facts.label),
    stage: options.prerelease
  }
  const position: Position = {
    base: plan.from,
    isTagged: base !== undefined,
    snapshot: buildDistance > 0 || isDirty ? snapshot : undefined
  }
  const isTagged = facts.isOnBase && !isDirty
  const isRelease = isTagged && !plan.from.isPrerelease
  const mayOwnAliases = isRelease && base && higher
  // With the calendar YYYY.0M, the alias of 2025.03.1 would be 2025.03. That is a release, and must never move.
  const mayAliasRelease = /^[^.]+(\.[^.N]+)?$/.test(options.calendar ?? '')
  const version = spellSemver(position)
  const pep440 = spellPep440(position)
  const slug = spellSlug(version)
  const created = committer ? isoDate({ date: committer.date, zone: '+0000' }) : ''
  return {
    version,
    ...semverParts(version),
    versionTag: base?.name ?? '',
    versionDistance: distance,
    isRelease,
    isPrerelease: isTagged && plan.from.isPrerelease,
    isLatest: isRelease && higher?.length === 0,
    aliasTags: mayOwnAliases && !mayAliasRelease ? aliasTags(base, higher) : [],
    changed: distance > 0,
    pep440,
    pep440Public: pep440.split('+')[0],
    deb: spellDeb(position),
    rpm: spellRpm(position),
    go: committer || distance === 0 ? spellGo(position) : '',
    maven: spellMaven(position),
    slug,
    dockerTags: withImages(
      [slug, ...(mayOwnAliases ? dockerAliases(plan.from, higher) : [])],
      listOf(options.images)
    ),
    dockerLabels: imageLabels({ version, revision: facts.sha, source: facts.webUrl, created }),
    bump: plan.bump,
    nextVersion: plan.nextVersion,
    nextTag: plan.nextTag
  }
}

export function dateOutputs(committer: VersionFacts['committer']): Partial<Outputs> {
  return committer ? { commitDate: isoDate(committer), commitTimestamp: committer.date } : {}
}

export function numericOutput(release: Version, distance: number, note: (text: string) => void): string {
  const numeric = spellNumeric(release, distance)
  if (!numeric) {
    note(
      `numeric is empty: ${release.numbers} with ${counted(distance, 'commit')} since would need a number over ${LARGEST_PART}.`
    )
  }
  return numeric ?? ''
}

/** Makes the outputs that are left out empty, and fills in `format`. */
export function finishOutputs(known: Partial<Outputs>, format: string | undefined): Outputs {
  const outputs = { ...emptyOutputs(), ...known }
  if (format) outputs.formatted = fillTemplate(format, outputs)
  return outputs
}
