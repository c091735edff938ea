import type { SemVer } from 'semver'
import { MilepostError } from '../../errors/milepost-error.js'
import { setting } from '../../errors/remedies.js'
import { tagName } from '../../git/formats/ref.js'
import { listOf } from '../../options/option-kinds.js'
import type { Defaulted, VersionOptions } from '../../options/options.js'
import type { TagRules } from '../../options/settings.js'
import { quote } from '../../text/printable.js'
import type { VersionHistory } from '../../version/rules/base.js'
import { type Bump, bumped } from '../../version/rules/bump.js'
import { packageTags, type TagReading } from '../../version/rules/read-tags.js'
import { afterPrefix, type VersionName, versionNameReader } from '../../version/rules/tag-name.js'
import type { VersionTag } from '../../version/rules/version-tags.js'
import { compareVersions, parseVersion, type Version, ZERO } from '../../version/rules/version.js'
import { parseBumpRules } from './bump-rules.js'
import { nextPrerelease, tagFor } from './next-release.js'
import { type Log, stepFromLog } from './step-from-log.js'
import { atLeast, fixedStep, type Step } from './step.js'

export interface ReleasePlan extends Step {
  /** The base's version, or else the assumed one. */
  from: Version
  nextVersion: string
  nextTag: string
}

export type PlanOptions = Pick<VersionOptions, 'default' | 'minimum' | 'prerelease' | 'bumpRules'> &
  Pick<Defaulted, 'bump' | 'always'>

/** What a plan must know of the commit, besides its version tags. */
export interface PlanFacts {
  id: string
  /** The date of the newest commit that counts; undefined when none does. */
  date: number | undefined
  /** Needed only when `readsCommits` says so. */
  log?: Log | undefined
  /** Whether the history of a tag on another commit has this one. */
  isIn(tag: VersionTag): boolean
  /** A later release that was found to have the commit in it already. */
  releasedIn?: string | undefined
}

export function readsCommits(bump: string): bump is 'auto' | 'release' {
  return bump === 'auto' || bump === 'release'
}

type Versions = TagReading & Pick<VersionHistory, 'base'>

export function planRelease(versions: Versions, facts: PlanFacts, options: PlanOptions): ReleasePlan {
  const { base, rules, tags } = versions
  const { releasedIn } = facts
  const model = base ?? assumedName(options.default, rules)
  if (!model && !options.always) {
    const remedy = 'Create a tag such as v1.0.0, check prefix and match, or set default or always.'
    throw new MilepostError('no-tag', `no version tag is reachable from ${facts.id}`, remedy)
  }
  const from = model?.version ?? ZERO
  const step = atLeast(options.minimum, from, findStep(base, facts, from, options))
  // A branch with no version tag of its own spells its first one like those of the other branches.
  const spelling = model ?? tags.versions.at(-1)
  const siblings = tags.versions
    .filter(({ prefix }) => prefix === spelling?.prefix)
    .map(({ version }) => version)
  if (step.bump === 'none' || releasedIn) {
    const reason = `There is nothing to release${releasedIn ? `: the commit is already in ${quote(releasedIn)}` : ''}.`
    const nextTag = base?.name ?? tagFor(from.semver.raw, spelling, siblings, rules)
    return {
      ...step,
      from,
      bump: 'none',
      nextVersion: from.semver.raw,
      nextTag,
      reasons: [reason, ...step.reasons]
    }
  }

  const text = nextVersionText(versions, facts, from, step, step.isPromotion ? undefined : options.prerelease)
  const next = parseVersion(text) ?? ZERO
  const warnings = [...(step.warnings ?? [])]
  if (compareVersions(from, next) >= 0) {
    warnings.push(
      `next-version ${text} does not sort above ${from.semver.raw}: choose another prerelease than ${quote(options.prerelease ?? '')}.`
    )
  }
  const nextTag = tagFor(text, spelling, siblings, rules)
  const reasons = [`The next release is ${quote(nextTag)}, a ${step.bump} bump.`, ...step.reasons]
  return { ...step, from, nextVersion: next === ZERO ? text : next.semver.raw, nextTag, reasons, warnings }
}

function nextVersionText(
  versions: Versions,
  { isIn }: PlanFacts,
  from: Version,
  { target, bump, asked }: Step,
  label: string | undefined
): string {
  if (asked?.isPrerelease) return asked.semver.raw
  // The release that a pre-release of four numbers leads to has four too.
  const keepsFour = from.isPrerelease && from.written.length === 4 && target.compareMain(from.semver) === 0
  const numbers = asked?.numbers ?? (keepsFour ? from.numbers : target.version)
  if (!label) return numbers

  // A pre-release of what has shipped from another branch would sort below it.
  const prefix = (versions.base ?? versions.tags.versions.at(-1))?.prefix ?? versions.rules.prefix ?? ''
  const releases = new Map(
    packageTags(versions, prefix)
      .filter(({ version }) => !version.suffix.label)
      .map((tag) => [tag.version.numbers, tag])
  )
  let free = numbers
  for (let shipped = releases.get(free); shipped; shipped = releases.get(free)) {
    if (isIn(shipped)) break
    free = bumped(shipped.version, bump).version
  }
  return nextPrerelease(free, label, versionsWithPrefix(versions, prefix))
}

function findStep(
  base: VersionTag | undefined,
  { date, log }: PlanFacts,
  from: Version,
  options: PlanOptions
): Step {
  if (!readsCommits(options.bump)) return fixedStep(from, options.bump, date)
  const step = stepFromLog(log as Log, from, base?.prefix ?? '', parseBumpRules(listOf(options.bumpRules)))
  if (!base?.version.isPrerelease) return step
  if (options.bump === 'release') {
    return { ...step, bump: step.bump === 'none' ? kindOf(step.target) : step.bump, isPromotion: true }
  }
  const hint = `To make the release that ${quote(base.name)} leads to, set ${setting('bump', 'release')}.`
  return step.bump === 'none' ? { ...step, reasons: [...step.reasons, hint] } : step
}

function kindOf({ minor, patch }: SemVer): Bump {
  return patch > 0 ? 'patch' : minor > 0 ? 'minor' : 'major'
}

/** The versions whose names are taken, whether or not their tags count. */
function versionsWithPrefix({ refs }: Versions, prefix: string): Version[] {
  return refs.flatMap((ref) => afterPrefix(tagName(ref), prefix)?.version ?? [])
}

/** `default`, if it is a version; the prefix may be left out there. */
function assumedName(name: string | undefined, rules: TagRules): VersionName | undefined {
  if (!name) return undefined
  const bare = afterPrefix(name, '')
  return bare ? { ...bare, prefix: rules.prefix ?? '' } : versionNameReader(rules)(name)
}
