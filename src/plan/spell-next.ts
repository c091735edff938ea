import { tagName, TAGS } from '../git/formats/ref.js'
import type { VersionHistory } from '../version/base.js'
import { bumped } from '../version/bump.js'
import { packageTags, type TagReading } from '../version/prefix/tag-reading.js'
import { parseWithPrefix, type VersionName } from '../version/tags/tag-name.js'
import { classifyTags, type VersionTag } from '../version/tags/version-tags.js'
import { parseVersion, type Version } from '../version/tags/version.js'
import type { BumpPlan } from './bump-plan.js'
import { patchAsCounter } from './calendar-days.js'
import { nextPrerelease, writtenNumbers } from './next-prerelease.js'
import { nameLike, numbersLike, writtenLike } from './spell-tag.js'

export type Versions = TagReading &
  Pick<VersionHistory, 'base'> &
  Partial<Pick<VersionHistory, 'line' | 'otherLines' | 'unreleased'>>

/** What the name of the next release depends on, apart from the bump. */
export interface NameFacts {
  versions: Versions
  from: Version
  /** The existing tag whose style the new one copies. */
  model: VersionName | undefined
  /** The versions of the tags with the model's prefix. */
  siblings: readonly Version[]
  /** Whether the commit being planned is in the history of a tag on another commit. */
  isIn(tag: VersionTag): boolean
}

/** The next version as it is written in its tag, after the prefix and the `v`. With `label`, it is a pre-release. */
export function spellNext(facts: NameFacts, bumpPlan: BumpPlan, label: string | undefined): string {
  const { versions, from, model, siblings } = facts
  const { target, asked } = bumpPlan
  if (asked?.isPrerelease) return writtenLike(asked.semver.raw, model?.version, siblings)
  if (bumpPlan.dated) return spellDated(facts, bumpPlan.dated, label)
  // A pre-release with four numbers keeps them in its release: 2.4.1.3-rc.1 leads to 2.4.1.3.
  const keepsFour = from.isPrerelease && from.written.length === 4 && target.compareMain(from.semver) === 0
  const numbers = asked?.numbers ?? (keepsFour ? from.numbers : target.version)
  if (!label) return writtenLike(numbers, model?.version, siblings)

  const after = (released: Version): string =>
    patchAsCounter(bumped(released, bumpPlan.skip ?? bumpPlan.bump), released, siblings).version
  const free = firstUnreleased(facts, numbers, after)
  const digits = numbersLike(free, model?.version, siblings)
  return nextPrerelease(digits, label, from, versionsWithPrefix(versions))
}

function spellDated(facts: NameFacts, after: (base: Version) => string, label: string | undefined): string {
  const { versions, from, model } = facts
  const existing = versionsWithPrefix(versions)
  const spell = (digits: string): string => (label ? nextPrerelease(digits, label, from, existing) : digits)
  const digits = label ? firstUnreleased(facts, after(from), after) : after(from)
  if (!/^\d+$/.test(digits)) return spell(digits)

  // A single number such as 20251105 is not read as a version if there are longer version tags, or if most kinds of
  // label follow it. In those cases a second number is added, so that the next run can read the tag.
  const created = { name: TAGS + nameLike(spell(digits), model, versions.rules), id: '', peeled: 'new' }
  const rejection = classifyTags([...versions.refs, created], versions.rules).whyRejected(created)
  if (rejection?.kind !== 'one-number' && parseVersion(spell(digits))) return spell(digits)
  const isUsed = existing.some((version) => !version.suffixText && writtenNumbers(version) === digits)
  return spell(`${digits}.${isUsed ? 1 : 0}`)
}

/**
 * Suppose that the next pre-release would be 1.3.0-rc.0, but another branch has released 1.3.0 without this commit. The
 * pre-release would sort lower than that release, so this bumps the numbers with `after` until they are free.
 */
function firstUnreleased(facts: NameFacts, numbers: string, after: (released: Version) => string): string {
  const releases = new Map(
    packageTags(facts.versions, prefixOf(facts.versions))
      .filter(({ version }) => !version.isPrerelease)
      .map((tag) => [tag.version.semver.version, tag])
  )
  for (let free = numbers; ;) {
    const released = releases.get(parseVersion(free)?.semver.version ?? '')
    if (!released || facts.isIn(released)) return free
    free = after(released.version)
  }
}

function prefixOf({ base, tags, rules }: Versions): string {
  return (base ?? tags.versions.at(-1))?.prefix ?? rules.prefix ?? ''
}

/**
 * The versions of all tags with the package's prefix. Tags that the inputs exclude count too: their names are taken.
 */
export function versionsWithPrefix(versions: Versions): Version[] {
  const prefix = prefixOf(versions)
  return versions.refs.flatMap((ref) => parseWithPrefix(tagName(ref), prefix)?.version ?? [])
}
