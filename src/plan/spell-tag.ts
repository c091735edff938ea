import type { TagRules } from '../options/settings.js'
import { literalPrefix, nameFilter } from '../text/glob.js'
import type { VersionName } from '../version/tags/tag-name.js'
import { compareVersions, isBare, isDate, parseVersion, type Version } from '../version/tags/version.js'

/** `version`, spelled like `model`. `others` are the package's other versions, for what the model does not show. */
export function tagFor(
  version: string,
  model: VersionName | undefined,
  others: readonly Version[],
  rules: TagRules
): string {
  return nameLike(writtenLike(version, model?.version, others), model, rules)
}

/** A version that is already spelled, behind the prefix and the `v` of `model`. */
export function nameLike(version: string, model: VersionName | undefined, rules: TagRules): string {
  if (model) return model.prefix + model.letter + version
  // The first tag of all gets a `v`, unless the patterns would then not see it.
  const prefix =
    rules.prefix ??
    literalPrefix(rules.match.at(0) ?? '').replace(/(?<![A-Za-z])[\d.]+$|(?<=[vV])[\d.]+$/, '')
  const spellings = /(^|[^A-Za-z])[vV]$/.test(prefix)
    ? [prefix + version]
    : [`${prefix}v${version}`, prefix + version]
  return spellings.find(nameFilter(rules)) ?? spellings[0]
}

/** A series that is not spelled as SemVer stays so: `5.0.0.CR1` goes on as `5.0.0.CR2`, and not as `5.0.0-rc.2`. */
const OWN_LABEL = /^[^-]/

/** A SemVer version, with the separators, padding and closing word of `model`. */
export function writtenLike(text: string, model: Version | undefined, others: readonly Version[]): string {
  if (!model) return text
  const [, digits, label] = /^([\d.]+)(.*)$/s.exec(text) as RegExpExecArray
  // After v17 comes v18. Beside a longer version tag it would be an alias, and no version.
  const isOneNumber = [model, ...others].every(isBare) && !label && /^\d+\.0\.0$/.test(digits)
  if (isOneNumber) return digits.split('.')[0].padStart(widthAt(0, model, others), '0')
  const start = numbersLike(digits, model, others)
  if (!label) return start + closingWord(model, others)
  const continued = start + model.suffixText.replace(/\d+$/, /\d*$/.exec(label)?.[0] ?? '')
  const isSameVersion = parseVersion(continued)?.semver.version === parseVersion(text)?.semver.version
  return OWN_LABEL.test(model.suffixText) && isSameVersion ? continued : start + label
}

/** Numbers with dots, given the separators and padding of `model`. */
export function numbersLike(digits: string, model: Version | undefined, others: readonly Version[]): string {
  if (!model) return digits
  const numbers = digits.split('.')
  if (numbers.length === 3 && model.written[3] === '0') numbers.push('0')
  return numbers
    .map((number, at) => (number.length > 2 ? number : number.padStart(widthAt(at, model, others), '0')))
    .join(model.separator)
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
