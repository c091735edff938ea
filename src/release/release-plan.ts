import { MilepostError } from '../errors/milepost-error.js'
import { tagName } from '../git/formats/ref.js'
import type { Commit } from '../git/history/commit-graph.js'
import type { Settings, TagRules } from '../options/settings.js'
import type { Source } from '../source/source.js'
import { quote } from '../text/printable.js'
import { type Bump, bumpBetween, bumped } from '../version/rules/bump.js'
import type { SemVer } from '../version/rules/sem-ver.js'
import { afterPrefix, type VersionName, versionNameReader } from '../version/rules/tag-name.js'
import type { VersionTag } from '../version/rules/version-tags.js'
import { compareVersions, parseVersion, type Version, ZERO } from '../version/rules/version.js'
import type { Standing } from '../version/standing.js'
import { calendarTarget } from './rules/calendar.js'
import { conventionalBump } from './rules/conventional-bump.js'
import { nextPrerelease, tagFor } from './rules/next-release.js'

export interface ReleasePlan {
  /** The base's version, or else the assumed one. */
  from: Version
  bump: Bump
  /** The release that the commit is on its way to, even when it gives no reason to release. */
  target: SemVer
  nextVersion: string
  nextTag: string
  /** Sentences on what decided it. */
  reasons: string[]
}

type Step = Pick<ReleasePlan, 'bump' | 'target' | 'reasons'>

/** `releasedIn` names a later release that was found to have the commit in it already. */
export async function planRelease(
  source: Source,
  standing: Standing,
  options: Settings['options'],
  releasedIn: string | undefined
): Promise<ReleasePlan> {
  const { base, rules, tags } = standing
  const model = base ?? assumedName(options.default, rules)
  if (!model && !options.always) {
    const remedy = 'Create a tag such as v1.0.0, check prefix and match, or set default or always.'
    throw new MilepostError(
      'no-tag',
      `no version tag is reachable from ${source.graph.id(standing.commit)}`,
      remedy
    )
  }
  const from = model?.version ?? ZERO
  const step = atLeast(options.minimum, from, await findStep(source, standing, from, options))
  // A new line of history follows the spelling of the tags on the others.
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

  // The release that a pre-release of four numbers leads to has four too.
  const numbers =
    from.isPrerelease && step.target.numbers === from.semver.numbers && from.written.length === 4
      ? from.numbers
      : step.target.numbers
  const text = options.prerelease
    ? nextPrerelease(
        numbers,
        options.prerelease,
        versionsWithPrefix(standing, spelling?.prefix ?? rules.prefix ?? '')
      )
    : numbers
  const next = parseVersion(text) ?? ZERO
  if (compareVersions(from, next) >= 0) {
    source.journal.warn(
      `next-version ${text} does not sort above ${from.semver.raw}: choose another prerelease than ${quote(options.prerelease ?? '')}.`
    )
  }
  const nextTag = tagFor(text, spelling, siblings, rules)
  const reasons = [`The next release is ${quote(nextTag)}, a ${step.bump} bump.`, ...step.reasons]
  return { ...step, from, nextVersion: next === ZERO ? text : next.semver.raw, nextTag, reasons }
}

async function findStep(
  source: Source,
  { counted }: Standing,
  from: Version,
  options: Settings['options']
): Promise<Step> {
  const stepOf = (bump: Bump): Step => ({ bump, target: bumped(from, bump), reasons: [] })
  if (counted.length === 0) return stepOf('none')
  if (options.bump === 'auto') return stepOf(await readBump(source, counted, from))
  if (options.bump !== 'calendar') return stepOf(options.bump)
  const target = calendarTarget(from, source.graph.date(counted[0]))
  return { bump: bumpBetween(from, target), target, reasons: [] }
}

function atLeast(minimum: string | undefined, from: Version, step: Step): Step {
  const least = minimum ? afterPrefix(minimum, '')?.version.semver : undefined
  if (!least || least.compare(step.target) <= 0) return step
  const bump = step.bump === 'none' ? 'none' : bumpBetween(from, least)
  return { bump, target: least, reasons: [`The input minimum makes it head for ${least.numbers}.`] }
}

/** The versions whose names are taken, whether or not their tags count. */
function versionsWithPrefix({ refs }: Standing, prefix: string): Version[] {
  return refs.flatMap((ref) => afterPrefix(tagName(ref), prefix)?.version ?? [])
}

/** `default`, if it is a version; the prefix may be left out there. */
function assumedName(name: string | undefined, rules: TagRules): VersionName | undefined {
  if (!name) return undefined
  const bare = afterPrefix(name, '')
  return bare ? { ...bare, prefix: rules.prefix ?? '' } : versionNameReader(rules)(name)
}

function readBump(source: Source, counted: readonly Commit[], from: Version): Promise<Bump> {
  const { graph, reader } = source
  return source.complete(() =>
    conventionalBump(
      counted.map((commit) => ({
        message: reader.commit(graph.id(commit)).message,
        isMerge: graph.parents(commit).length > 1
      })),
      from
    )
  )
}

/** The version tag on another commit that already has the next version. */
export function tagInTheWay(
  { tags, base }: Standing,
  { bump, nextTag, nextVersion }: ReleasePlan
): VersionTag | undefined {
  if (bump === 'none') return undefined
  return tags.versions.find(
    ({ name, prefix, version }) =>
      name === nextTag || (prefix === base?.prefix && version.semver.raw === nextVersion)
  )
}
