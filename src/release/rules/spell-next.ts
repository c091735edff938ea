import { MilepostError } from '../../errors/milepost-error.js'
import { TAGS, tagName } from '../../git/formats/ref.js'
import { quote } from '../../text/printable.js'
import type { VersionHistory } from '../../version/rules/base.js'
import { bumped } from '../../version/rules/bump.js'
import { packageTags, readTags, type TagReading } from '../../version/rules/read-tags.js'
import { afterPrefix, type VersionName } from '../../version/rules/tag-name.js'
import { sortOutTags, type VersionTag } from '../../version/rules/version-tags.js'
import { parseVersion, type Version } from '../../version/rules/version.js'
import { nextPrerelease, writtenNumbers } from './next-prerelease.js'
import { nameLike, numbersLike, writtenLike } from './next-release.js'
import type { Step } from './step.js'

export type Versions = TagReading & Pick<VersionHistory, 'base'>

/** What the name of the next release depends on, besides the step. */
export interface Naming {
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
export function spellNext(naming: Naming, step: Step, label: string | undefined): string {
  const { versions, from, model, siblings } = naming
  const { target, asked } = step
  if (asked?.isPrerelease) return writtenLike(asked.semver.raw, model?.version, siblings)
  if (step.dated) return spellDated(naming, step.dated, label)
  // The release that a pre-release of four numbers leads to has four too.
  const keepsFour = from.isPrerelease && from.written.length === 4 && target.compareMain(from.semver) === 0
  const numbers = asked?.numbers ?? (keepsFour ? from.numbers : target.version)
  if (!label) return writtenLike(numbers, model?.version, siblings)

  const free = firstUnshipped(naming, numbers, (shipped) => bumped(shipped, step.skip ?? step.bump).version)
  const digits = numbersLike(free, model?.version, siblings)
  return nextPrerelease(digits, label, from, versionsWithPrefix(versions))
}

function spellDated(naming: Naming, after: (base: Version) => string, label: string | undefined): string {
  const { versions, from, model } = naming
  const existing = versionsWithPrefix(versions)
  const spell = (digits: string): string => (label ? nextPrerelease(digits, label, from, existing) : digits)
  const digits = label ? firstUnshipped(naming, after(from), after) : after(from)
  if (digits.includes('-')) requireSamePrefix(nameLike(spell(digits), model, versions.rules), versions)
  if (!/^\d+$/.test(digits)) return spell(digits)

  // Beside longer tags, or before most labels, one number is no version. The next run can read it with a second one.
  const created = { name: TAGS + nameLike(spell(digits), model, versions.rules), id: '', peeled: 'new' }
  const rejection = sortOutTags([...versions.refs, created], versions.rules).whyRejected(created)
  if (rejection?.kind !== 'one-number' && parseVersion(spell(digits))) return spell(digits)
  const isUsed = existing.some((version) => !version.suffixText && writtenNumbers(version) === digits)
  return spell(`${digits}.${isUsed ? 1 : 0}`)
}

/** A date with hyphens is of another family than dotted tags, and may cost the repository the prefix that they showed. */
function requireSamePrefix(name: string, { refs, rules, ownPrefix }: Versions): void {
  if (ownPrefix?.reason !== 'majority') return
  const created = { name: TAGS + name, id: '', peeled: 'new' }
  const hints = { repositoryName: undefined, triggeringTag: undefined }
  if (!readTags([...refs, created], { ...rules, prefix: undefined }, hints).tags.whyRejected(created)) return
  throw new MilepostError(
    'bad-input',
    `calendar gives ${quote(name)}, which the next run would not take for a version tag`,
    `${ownPrefix.prefix ? `Set prefix to ${quote(ownPrefix.prefix)}` : 'Set match'}, or choose a pattern with dots.`
  )
}

/** A pre-release of what has shipped from another branch would sort below it, so those numbers are skipped. */
function firstUnshipped(naming: Naming, numbers: string, after: (shipped: Version) => string): string {
  const releases = new Map(
    packageTags(naming.versions, prefixOf(naming.versions))
      .filter(({ version }) => !version.isPrerelease)
      .map((tag) => [tag.version.semver.version, tag])
  )
  for (let free = numbers; ;) {
    const shipped = releases.get(parseVersion(free)?.semver.version ?? '')
    if (!shipped || naming.isIn(shipped)) return free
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
