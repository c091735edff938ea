import type { TagRules } from '../options/settings.js'
import { literalPrefix, nameFilter } from '../text/glob.js'
import type { VersionName } from '../version/tags/tag-name.js'
import {
  compareVersions,
  isDate,
  isSingleNumber,
  parseVersion,
  type Version
} from '../version/tags/version.js'
import { isDateAndCounter } from './calendar-days.js'

/** A series that is not spelled as SemVer stays so: `5.0.0.CR1` goes on as `5.0.0.CR2`, and not as `5.0.0-rc.2`. */
const NON_SEMVER_SUFFIX = /^[^-]/

/**
 * The tag name for `version`, in the style of `model`. `others` are the package's other versions, which are consulted
 * for what the model does not show, such as whether numbers are padded with zeros.
 */
export function tagFor(
  version: string,
  model: VersionName | undefined,
  others: readonly Version[],
  rules: TagRules
): string {
  return nameLike(writtenLike(version, model?.version, others), model, rules)
}

/** Puts the prefix and the `v` of `model` in front of a version that is already in its final form. */
export function nameLike(version: string, model: VersionName | undefined, rules: TagRules): string {
  if (model) return model.prefix + model.letter + version
  // The very first tag gets a `v`, unless `match` or `exclude` would then rule it out.
  const prefix =
    rules.prefix ??
    literalPrefix(rules.match.at(0) ?? '').replace(/(?<![A-Za-z])[\d.]+$|(?<=[vV])[\d.]+$/, '')
  const spellings = /(^|[^A-Za-z])[vV]$/.test(prefix)
    ? [prefix + version]
    : [`${prefix}v${version}`, prefix + version]
  return spellings.find(nameFilter(rules)) ?? spellings[0]
}

/** Rewrites a SemVer version with the separators, the zero padding and the final word (such as `.Final`) of `model`. */
export function writtenLike(text: string, model: Version | undefined, others: readonly Version[]): string {
  if (!model) return text
  const [, digits, label] = /^([\d.]+)(.*)$/s.exec(text) as RegExpExecArray
  // If all versions are single numbers, v17 is followed by v18. Beside longer tags, v18 would be taken for an alias.
  const isOneNumber = [model, ...others].every(isSingleNumber) && !label && /^\d+\.0\.0$/.test(digits)
  if (isOneNumber) return digits.split('.')[0].padStart(widthAt(0, model, others), '0')
  const start = numbersLike(digits, model, others)
  if (!label) return start + closingWord(model, others)
  const continued = start + model.suffixText.replace(/\d+$/, /\d*$/.exec(label)?.[0] ?? '')
  const isSameVersion = parseVersion(continued)?.semver.version === parseVersion(text)?.semver.version
  return NON_SEMVER_SUFFIX.test(model.suffixText) && isSameVersion ? continued : start + label
}

/** Rewrites numbers such as `2025.3.1` with the separators and the zero padding of `model`. */
export function numbersLike(digits: string, model: Version | undefined, others: readonly Version[]): string {
  if (!model) return digits
  const numbers = digits.split('.')
  // After 20250814.1, a new day begins with 20260817.0.
  if (isDateAndCounter(model) && numbers.at(2) === '0') numbers.pop()
  if (numbers.length === 3 && model.written[3] === '0') numbers.push('0')
  return numbers
    .map((number, at) => (number.length > 2 ? number : number.padStart(widthAt(at, model, others), '0')))
    .join(model.separator)
}

/**
 * How many digits the number at index `at` is padded to. A model such as 2025.10.1 does not show whether months are
 * padded, so the highest of the other versions that does show it decides.
 */
function widthAt(at: number, model: Version, others: readonly Version[]): number {
  const shows = ({ written }: Version): boolean => /^(0|\d$)/.test(written.at(at) ?? '')
  const comparable = others.filter((other) => shows(other) && isDate(other) === isDate(model))
  const example = shows(model) || model.written.length <= at ? model : comparable.sort(compareVersions).at(-1)
  return example?.written.at(at)?.length ?? 1
}

/**
 * The word that ends the project's releases, such as `.Final`, or nothing. A model such as 5.0.0.CR1 or 5.0.0.SP1 does
 * not show it, so the last ordinary release before the model decides.
 */
function closingWord(model: Version, others: readonly Version[]): string {
  const isPlainRelease = (version: Version): boolean =>
    !version.suffix.label && compareVersions(version, model) <= 0
  const example = isPlainRelease(model) ? model : others.filter(isPlainRelease).sort(compareVersions).at(-1)
  if (example) return example.suffix.isClosingWord ? example.suffixText : ''
  return /^\.CR\d/.test(model.suffixText) ? '.Final' : ''
}
