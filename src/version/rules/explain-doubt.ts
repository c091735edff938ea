import { setting } from '../../errors/remedies.js'
import { tagName } from '../../git/formats/ref.js'
import type { TagRules } from '../../options/settings.js'
import { escapeGlob } from '../../text/glob.js'
import { counted, printable, quote, quoteSome } from '../../text/printable.js'
import type { VersionHistory } from './base.js'
import type { Doubt } from './doubts.js'
import { explainRejection } from './explain-rejection.js'
import type { TagReading } from './read-tags.js'
import { ownReading, type VersionName } from './tag-name.js'
import type { VersionTag } from './version-tags.js'
import { isBare } from './version.js'

/** The warning for a doubt: the tag, and the input that settles it. */
export function explainDoubt(doubt: Doubt, versions: VersionHistory, given: TagRules): string {
  const { base } = versions
  const [tag, baseName] = [quote(doubt.tag), quote(base?.name ?? '')]
  switch (doubt.kind) {
    case 'triggering-tag': {
      const { rejection } = doubt
      const reading = ownReading(doubt.tag)
      const why = rejection ? explainRejection(rejection) : 'another tag is the base'
      const remedy =
        rejection?.kind === 'lightweight'
          ? `Set ${setting('tags', 'true')}.`
          : reading
            ? `To use it, set ${selecting(reading)}.`
            : renaming(doubt.tag)
      return `This run is for the tag ${tag}, but the version does not rest on it: ${why}. ${remedy}`
    }
    case 'unreadable-tag':
      return `The tag ${tag} comes after ${baseName} and begins like a version, but cannot be read as one. ${renaming(doubt.tag)}`
    case 'changed-prefix':
      return `The tag ${tag} comes after ${baseName} and is higher, but is written differently. If the tags' prefix has changed, set ${selecting(doubt.release)}; if it is another package's, set ${selecting(base as VersionTag)}.`
    case 'side-release':
      return `The release ${tag} is older than this commit but not in its history, so the version rests on ${base ? `the lower ${baseName}` : 'no tag'}. If releases are tagged on side branches, set ${setting('base', 'highest')}; if this branch is meant to lag, ${setting('base', 'reachable')}.`
    case 'unreachable-tags':
    case 'unused-versions':
    case 'no-version':
      return explainNoBase(versions, given)
    case 'imported-base':
      return `The version rests on ${tag}, which came in by a merge and is far above ${quote(doubt.rival)}. If it is an imported project's, set ${setting('first-parent', 'true')}, or exclude that project's tags; if not, set ${setting('base', 'reachable')}.`
  }
}

/** The warning for a repository that has tags, when the version rests on none. */
function explainNoBase({ tags, refs }: TagReading, { match, prefix }: TagRules): string {
  const rejected = refs.flatMap((ref) => {
    const rejection = tags.whyRejected(ref)
    return rejection ? { name: tagName(ref), rejection } : []
  })
  const counts = new Map<string, number>()
  for (const reading of rejected.flatMap(({ name }) => ownReading(name) ?? [])) {
    if (reading.prefix && reading.prefix !== prefix && !isBare(reading.version)) {
      counts.set(reading.prefix, (counts.get(reading.prefix) ?? 0) + 1)
    }
  }
  const prefixes = [...counts].sort(([, a], [, b]) => b - a).map(([text]) => text)
  const isMatchTheCause =
    match.length > 0 && (!prefix || rejected.some(({ rejection }) => rejection.kind === 'unmatched'))
  const sideTag = tags.versions.at(-1)?.name
  return [
    `The repository has ${counted(refs.length, 'tag')}, but the version rests on none.`,
    sideTag &&
      `No version tag, such as ${quote(sideTag)}, is in this commit's history; ${setting('base', 'highest')} counts older ones on other branches, and ${setting('base', 'reachable')} starts afresh.`,
    ...rejected
      .slice(0, 3)
      .map(({ name, rejection }) => `${quote(name)} is not used: ${explainRejection(rejection)}.`),
    !sideTag && isMatchTheCause && 'Check match.',
    !isMatchTheCause &&
      prefixes.length > 0 &&
      `Prefixes seen: ${quoteSome(prefixes)}. Set prefix to the one that is this package's.`
  ]
    .filter(Boolean)
    .join(' ')
}

/** The input that makes a family count. An empty prefix cannot be given, so a pattern stands for it. */
function selecting({ prefix, letter }: VersionName): string {
  return prefix ? setting('prefix', printable(prefix)) : setting('match', `${letter}[0-9]*`)
}

function renaming(tag: string): string {
  return `Tag that commit in a form such as 1.2.3 or 1.2.3-rc.1, or set ${setting('exclude', printable(escapeGlob(tag)))}.`
}
