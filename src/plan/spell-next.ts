import { tagName, TAGS } from '../git/formats/ref.js'
import type { VersionHistory } from '../version/base.js'
import { bumped } from '../version/bump.js'
import { packageTags, type TagReading } from '../version/prefix/tag-reading.js'
import { afterPrefix, type VersionName } from '../version/tags/tag-name.js'
import { sortOutTags, type VersionTag } from '../version/tags/version-tags.js'
import { parseVersion, type Version } from '../version/tags/version.js'
import type { BumpPlan } from './bump-plan.js'
import { nextPrerelease, writtenNumbers } from './next-prerelease.js'
import { nameLike, numbersLike, writtenLike } from './spell-tag.js'

export type Versions = TagReading & Pick<VersionHistory, 'base' | 'isSidePrerelease'>

/** What the name of the next release depends on, besides the step. */
export interface NameFacts {
  versions: Versions
  from: Version
  /** The tag whose spelling is followed. */
  model: VersionName | undefined
  /** The versions of the tags with the model's prefix. */
  siblings: readonly Version[]
  /** Whether the history of a tag on another commit has this one. */
  isIn(tag: VersionTag): boolean
}

/** The version that a step leads to, as its tag writes it after the prefix and the `v`. */
export function spellNext(facts: NameFacts, bumpPlan: BumpPlan, label: string | undefined): string {
  const { versions, from, model, siblings } = facts
  const { target, asked } = bumpPlan
  if (asked?.isPrerelease) return writtenLike(asked.semver.raw, model?.version, siblings)
  if (bumpPlan.dated) return spellDated(facts, bumpPlan.dated, label)
  // The release that a pre-release of four numbers leads to has four too.
  const keepsFour = from.isPrerelease && from.written.length === 4 && target.compareMain(from.semver) === 0
  const numbers = asked?.numbers ?? (keepsFour ? from.numbers : target.version)
  if (!label) return writtenLike(numbers, model?.version, siblings)

  const free = firstUnshipped(
    facts,
    numbers,
    (shipped) => bumped(shipped, bumpPlan.skip ?? bumpPlan.bump).version
  )
  const digits = numbersLike(free, model?.version, siblings)
  return nextPrerelease(digits, label, from, versionsWithPrefix(versions))
}

function spellDated(facts: NameFacts, after: (base: Version) => string, label: string | undefined): string {
  const { versions, from, model } = facts
  const existing = versionsWithPrefix(versions)
  const spell = (digits: string): string => (label ? nextPrerelease(digits, label, from, existing) : digits)
  const digits = label ? firstUnshipped(facts, after(from), after) : after(from)
  if (!/^\d+$/.test(digits)) return spell(digits)

  // Beside longer tags, or before most labels, one number is no version. The next run can read it with a second one.
  const created = { name: TAGS + nameLike(spell(digits), model, versions.rules), id: '', peeled: 'new' }
  const rejection = sortOutTags([...versions.refs, created], versions.rules).whyRejected(created)
  if (rejection?.kind !== 'one-number' && parseVersion(spell(digits))) return spell(digits)
  const isUsed = existing.some((version) => !version.suffixText && writtenNumbers(version) === digits)
  return spell(`${digits}.${isUsed ? 1 : 0}`)
}

/** A pre-release of what has shipped from another branch would sort below it, so those numbers are skipped. */
function firstUnshipped(facts: NameFacts, numbers: string, after: (shipped: Version) => string): string {
  const releases = new Map(
    packageTags(facts.versions, prefixOf(facts.versions))
      .filter(({ version }) => !version.isPrerelease)
      .map((tag) => [tag.version.semver.version, tag])
  )
  for (let free = numbers; ;) {
    const shipped = releases.get(parseVersion(free)?.semver.version ?? '')
    if (!shipped || facts.isIn(shipped)) return free
    free = after(shipped.version)
  }
}

function prefixOf({ base, tags, rules }: Versions): string {
  return (base ?? tags.versions.at(-1))?.prefix ?? rules.prefix ?? ''
}

/** The package's versions whose names are taken, whether or not their tags count. */
export function versionsWithPrefix(versions: Versions): Version[] {
  const prefix = prefixOf(versions)
  return versions.refs.flatMap((ref) => afterPrefix(tagName(ref), prefix)?.version ?? [])
}
