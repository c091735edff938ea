import type { TagRules } from '../../options/settings.js'
import { literalPrefix } from '../../text/glob.js'
import { nameFilter } from '../../text/name-filter.js'
import type { VersionName } from '../../version/rules/version-tags.js'
import type { Version } from '../../version/rules/version.js'

/** `numbers-label.N`, with a counter above every one that `existing` has used. */
export function nextPrerelease(numbers: string, label: string, existing: readonly Version[]): string {
  let [separator, counter] = ['.', 0]
  for (const { semver, numbers: own } of existing) {
    const text = semver.prerelease.join('.')
    const found =
      own === numbers && text.startsWith(label) && /^([.-]?)(\d+)(?:\.|$)/.exec(text.slice(label.length))
    // After `rc1`, `rc.2` would sort lower, so a series keeps its own separator.
    if (found && Number(found[2]) >= counter) [separator, counter] = [found[1], Number(found[2]) + 1]
  }
  return `${numbers}-${label}${separator}${counter}`
}

/** Spelled like `model`. The first tag of all gets a `v`, unless the patterns would then not see it. */
export function tagFor(version: string, model: VersionName | undefined, rules: TagRules): string {
  if (model) return model.prefix + model.letter + version
  const prefix =
    rules.prefix ??
    literalPrefix(rules.match.at(0) ?? '').replace(/(?<![A-Za-z])[\d.]+$|(?<=[vV])[\d.]+$/, '')
  const spellings = /(^|[^A-Za-z])[vV]$/.test(prefix)
    ? [prefix + version]
    : [`${prefix}v${version}`, prefix + version]
  return spellings.find(nameFilter(rules)) ?? spellings[0]
}
