import { TAGS } from '../git/formats/ref.js'
import { literalPrefix, nameFilter } from '../text/glob.js'
import { looksLikeVersion, marksDeployment } from '../version/ambiguities.js'
import type { VersionHistory } from '../version/base.js'
import { isAliasOf } from '../version/tags/aliases.js'
import { parseTagName } from '../version/tags/tag-name.js'
import { explainRejection } from '../version/tags/version-tags.js'
import { isSameVersion } from './formats.js'

type Versions = Pick<VersionHistory, 'base' | 'isOnBase' | 'refs' | 'rules' | 'hints' | 'tags'>

/**
 * `check-files` compares the files with the base. If the pushed tag looks like a release of this package but is not the
 * base, it would go unchecked. This returns the reason in that case, and otherwise undefined.
 */
export function whyUnchecked(name: string, versions: Versions): string | undefined {
  const { base, isOnBase, refs, tags } = versions
  if (name === base?.name || !looksLikeVersion(name) || isOtherPackages(name, versions)) return undefined
  const reading = parseTagName(name)
  if (base && reading) {
    if (marksDeployment(reading, base)) return undefined
    if (isOnBase && (isAliasOf(reading, base) || isSameVersion(reading.version, base.version))) {
      return undefined
    }
  }
  const ref = refs.find((one) => one.name === TAGS + name)
  if (!ref) return "it is not among this package's tags"
  const rejection = tags.whyRejected(ref)
  if (rejection) return explainRejection(rejection)
  // If the pushed tag lost to another tag on the same commit, it is an alias or a promoted pre-release, which is fine.
  return isOnBase ? undefined : 'it is on another commit now'
}

/** A tag is another package's if it has another prefix, and the inputs say that it does not count here. */
function isOtherPackages(name: string, { rules, hints, tags }: Versions): boolean {
  const isRuledOut = !hints || !nameFilter(rules)(name)
  const prefixes = [
    ...(rules.prefix === undefined ? [] : [rules.prefix]),
    ...rules.match
      .filter((pattern) => literalPrefix(pattern))
      .map((pattern) => literalPrefix(pattern).replace(/(?<![a-uw-z])\d+\.[\d.]*$/i, '')),
    ...tags.versions.map(({ prefix }) => prefix)
  ]
  const prefix = parseTagName(name)?.prefix ?? name.replace(/\d+[._]\d.*/s, '')
  return isRuledOut && !(prefixes.length > 0 ? prefixes : ['']).map(prefixStem).includes(prefixStem(prefix))
}

/**
 * The prefix without its final separator and `v`, so that `api-1.0.0` counts as a mistyped tag of the package `api/v`.
 */
function prefixStem(prefix: string): string {
  return prefix.toLowerCase().replace(/[-_/@.]*(v\.?)?$/, '')
}
