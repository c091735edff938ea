import { TAGS } from '../git/formats/ref.js'
import { literalPrefix, nameFilter } from '../text/glob.js'
import { looksLikeVersion } from '../version/ambiguities.js'
import type { VersionHistory } from '../version/base.js'
import { isAliasOf } from '../version/tags/aliases.js'
import { parseTagName } from '../version/tags/tag-name.js'
import { explainRejection } from '../version/tags/version-tags.js'
import { isSameVersion } from './formats.js'

type Versions = Pick<VersionHistory, 'base' | 'isOnBase' | 'refs' | 'rules' | 'hints' | 'tags'>

/** Why the pushed tag is not the base, if it looks like a release of this package that no file would be held to. */
export function whyUnchecked(name: string, versions: Versions): string | undefined {
  const { base, isOnBase, refs, tags } = versions
  if (name === base?.name || !looksLikeVersion(name) || isAnothers(name, versions)) return undefined
  const reading = parseTagName(name)
  if (base && reading) {
    // Beside version tags with dots, a day such as 2025-11-05 marks a deployment.
    if (reading.version.separator === '-' && base.version.separator !== '-') return undefined
    if (isOnBase && (isAliasOf(reading, base) || isSameVersion(reading.version, base.version))) {
      return undefined
    }
  }
  const ref = refs.find((one) => one.name === TAGS + name)
  if (!ref) return "it is not among this package's tags"
  const rejection = tags.whyRejected(ref)
  if (rejection) return explainRejection(rejection)
  // A version tag gives way to another on its commit only as an alias or a promoted candidate.
  return isOnBase ? undefined : 'it is on another commit now'
}

/** A tag is another package's if it has another prefix, and the inputs say that it does not count here. */
function isAnothers(name: string, { rules, hints, tags }: Versions): boolean {
  const isRuledOut = !hints || !nameFilter(rules)(name)
  const prefixes = [
    ...(rules.prefix === undefined ? [] : [rules.prefix]),
    ...rules.match
      .filter((pattern) => literalPrefix(pattern))
      .map((pattern) => literalPrefix(pattern).replace(/(?<![a-uw-z])\d+\.[\d.]*$/i, '')),
    ...tags.versions.map(({ prefix }) => prefix)
  ]
  const prefix = parseTagName(name)?.prefix ?? name.replace(/\d+[._]\d.*/s, '')
  return isRuledOut && !(prefixes.length > 0 ? prefixes : ['']).map(stemOf).includes(stemOf(prefix))
}

/** `api-` and `api/v` are one package's, and a slip between them must not pass. */
function stemOf(prefix: string): string {
  return prefix.toLowerCase().replace(/[-_/@.]*(v\.?)?$/, '')
}
