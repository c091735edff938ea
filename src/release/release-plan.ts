import type { SemVer } from 'semver'
import { MilepostError } from '../errors/milepost-error.js'
import { setting } from '../errors/remedies.js'
import { tagName } from '../git/formats/ref.js'
import { listOf } from '../options/option-kinds.js'
import type { Settings, TagRules } from '../options/settings.js'
import type { Source } from '../source/source.js'
import { quote } from '../text/printable.js'
import { packageTags } from '../version/read-tags.js'
import { type Bump, bumped } from '../version/rules/bump.js'
import { afterPrefix, type VersionName, versionNameReader } from '../version/rules/tag-name.js'
import { compareVersions, parseVersion, type Version, ZERO } from '../version/rules/version.js'
import type { Standing } from '../version/standing.js'
import { stepFromLog } from './read-log.js'
import { parseBumpRules } from './rules/bump-rules.js'
import { nextPrerelease, tagFor } from './rules/next-release.js'
import { atLeast, fixedStep, type Step } from './rules/step.js'
import { tagContaining } from './tag-containing.js'

export interface ReleasePlan extends Step {
  /** The base's version, or else the assumed one. */
  from: Version
  nextVersion: string
  nextTag: string
}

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

  const text = await nextVersionText(
    source,
    standing,
    from,
    step,
    step.isPromotion ? undefined : options.prerelease
  )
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

async function nextVersionText(
  source: Source,
  standing: Standing,
  from: Version,
  { target, bump, asked }: Step,
  label: string | undefined
): Promise<string> {
  if (asked?.isPrerelease) return asked.semver.raw
  // The release that a pre-release of four numbers leads to has four too.
  const keepsFour = from.isPrerelease && from.written.length === 4 && target.compareMain(from.semver) === 0
  const numbers = asked?.numbers ?? (keepsFour ? from.numbers : target.version)
  if (!label) return numbers

  // A pre-release of what has shipped from another branch would sort below it.
  const prefix = (standing.base ?? standing.tags.versions.at(-1))?.prefix ?? standing.rules.prefix ?? ''
  const releases = new Map(
    packageTags(standing, prefix)
      .filter(({ version }) => !version.suffix.label)
      .map((tag) => [tag.version.numbers, tag])
  )
  let free = numbers
  for (let shipped = releases.get(free); shipped; shipped = releases.get(free)) {
    if (await tagContaining(source, [shipped.ref], standing.commit)) break
    free = bumped(shipped.version, bump).version
  }
  return nextPrerelease(free, label, versionsWithPrefix(standing, prefix))
}

async function findStep(
  source: Source,
  standing: Standing,
  from: Version,
  options: Settings['options']
): Promise<Step> {
  const { counted, base } = standing
  if (options.bump !== 'auto' && options.bump !== 'release') {
    return fixedStep(from, options.bump, counted.length > 0 ? source.graph.date(counted[0]) : undefined)
  }
  const step = await stepFromLog(source, standing, from, parseBumpRules(listOf(options.bumpRules)))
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
function versionsWithPrefix({ refs }: Standing, prefix: string): Version[] {
  return refs.flatMap((ref) => afterPrefix(tagName(ref), prefix)?.version ?? [])
}

/** `default`, if it is a version; the prefix may be left out there. */
function assumedName(name: string | undefined, rules: TagRules): VersionName | undefined {
  if (!name) return undefined
  const bare = afterPrefix(name, '')
  return bare ? { ...bare, prefix: rules.prefix ?? '' } : versionNameReader(rules)(name)
}
