import { tagName } from '../../git/formats/ref.js'
import type { VersionHistory } from '../../version/rules/base.js'
import { bumped } from '../../version/rules/bump.js'
import { packageTags, type TagReading } from '../../version/rules/read-tags.js'
import { afterPrefix, type VersionName } from '../../version/rules/tag-name.js'
import { type VersionTag } from '../../version/rules/version-tags.js'
import { parseVersion, type Version } from '../../version/rules/version.js'
import { nextPrerelease } from './next-prerelease.js'
import { numbersLike, writtenLike } from './next-release.js'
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
  // The release that a pre-release of four numbers leads to has four too.
  const keepsFour = from.isPrerelease && from.written.length === 4 && target.compareMain(from.semver) === 0
  const numbers = asked?.numbers ?? (keepsFour ? from.numbers : target.version)
  if (!label) return writtenLike(numbers, model?.version, siblings)

  const free = firstUnshipped(naming, numbers, (shipped) => bumped(shipped, step.bump).version)
  const digits = numbersLike(free, model?.version, siblings)
  return nextPrerelease(digits, label, from, versionsWithPrefix(versions))
}

/** A pre-release of what has shipped from another branch would sort below it, so those numbers are skipped. */
function firstUnshipped(naming: Naming, numbers: string, after: (shipped: Version) => string): string {
  const releases = new Map(
    packageTags(naming.versions, prefixOf(naming.versions))
      .filter(({ version }) => !version.suffix.label)
      .map((tag) => [tag.version.numbers, tag])
  )
  for (let free = numbers; ;) {
    const shipped = releases.get(parseVersion(free)?.numbers ?? '')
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
