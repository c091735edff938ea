import type { TagRules } from '../../options/settings.js'
import { literalPrefix } from '../../text/glob.js'
import { nameFilter } from '../../text/name-filter.js'
import type { VersionName } from '../../version/rules/tag-name.js'
import { compareVersions, isBare, isDate, parseVersion, type Version } from '../../version/rules/version.js'

/** `numbers-label.N`, with a counter above every one that `existing` has used. */
export function nextPrerelease(numbers: string, label: string, existing: readonly Version[]): string {
  let [separator, counter] = ['.', 0]
  for (const { suffix, numbers: own } of existing) {
    const text = suffix.label
    const found =
      own === numbers && text.startsWith(label) && /^([.-]?)(\d+)(?:\.|$)/.exec(text.slice(label.length))
    // After `rc1`, `rc.2` would sort lower, so a series keeps its own separator.
    if (found && Number(found[2]) >= counter) [separator, counter] = [found[1], Number(found[2]) + 1]
  }
  return `${numbers}-${label}${separator}${counter}`
}

/** `version`, spelled like `model`. `others` are the package's other versions, for what the model does not show. */
export function tagFor(
  version: string,
  model: VersionName | undefined,
  others: readonly Version[],
  rules: TagRules
): string {
  if (model) return model.prefix + model.letter + writtenLike(version, model.version, others)
  // The first tag of all gets a `v`, unless the patterns would then not see it.
  const prefix =
    rules.prefix ??
    literalPrefix(rules.match.at(0) ?? '').replace(/(?<![A-Za-z])[\d.]+$|(?<=[vV])[\d.]+$/, '')
  const spellings = /(^|[^A-Za-z])[vV]$/.test(prefix)
    ? [prefix + version]
    : [`${prefix}v${version}`, prefix + version]
  return spellings.find(nameFilter(rules)) ?? spellings[0]
}

/** A series with such a label keeps it: `5.0.0.CR1` goes on as `5.0.0.CR2`, and not as `5.0.0-rc.2`. */
const OWN_LABEL = /^(_|\.(CR|M|Alpha|Beta|RC)\d)/

function writtenLike(text: string, model: Version, others: readonly Version[]): string {
  const [, digits, label] = /^([\d.]+)(.*)$/.exec(text) as RegExpExecArray
  const numbers = digits.split('.')
  // After v17 comes v18. Beside a longer version tag it would be an alias, and no version.
  const isOneNumber = [model, ...others].every(isBare) && !label && /^\d+\.0\.0$/.test(digits)
  if (isOneNumber) return numbers[0].padStart(widthAt(0, model, others), '0')
  if (numbers.length === 3 && model.written[3] === '0') numbers.push('0')
  const start = numbers
    .map((number, at) => (number.length > 2 ? number : number.padStart(widthAt(at, model, others), '0')))
    .join(model.separator)
  if (!label) return start + closingWord(model, others)
  const continued = start + model.suffixText.replace(/\d+$/, /\d*$/.exec(label)?.[0] ?? '')
  const isSameVersion = parseVersion(continued)?.semver.version === parseVersion(text)?.semver.version
  return OWN_LABEL.test(model.suffixText) && isSameVersion ? continued : start + label
}

/** October's `10` does not show whether months are padded, so an earlier version is asked. */
function widthAt(at: number, model: Version, others: readonly Version[]): number {
  const shows = ({ written }: Version): boolean => /^(0|\d$)/.test(written.at(at) ?? '')
  const sameLine = others.filter((other) => shows(other) && isDate(other) === isDate(model))
  const witness = shows(model) || model.written.length <= at ? model : sameLine.sort(compareVersions).at(-1)
  return witness?.written.at(at)?.length ?? 1
}

/** A candidate or a service pack has no closing word, so the last release before it is asked. */
function closingWord(model: Version, others: readonly Version[]): string {
  const isPlainRelease = (version: Version): boolean =>
    !version.suffix.label && compareVersions(version, model) <= 0
  const witness = isPlainRelease(model) ? model : others.filter(isPlainRelease).sort(compareVersions).at(-1)
  if (witness) return witness.suffix.isClosingWord ? witness.suffixText : ''
  return /^\.CR\d/.test(model.suffixText) ? '.Final' : ''
}
