import { compileGlob } from '../../text/glob.js'
import { printable, quote } from '../../text/printable.js'
import { listOf } from '../option-kinds.js'
import { kebabCase, type VersionOptions } from '../options.js'
import type { FileFacts } from '../settings.js'
import type { SettingsFile } from './parse-settings.js'

/** The options of a run: the inputs or flags that were given, merged with the settings file. */
export interface AppliedSettings {
  options: VersionOptions
  /** A sentence for the explanation, which says which options came from the file. Empty if there is no file. */
  reasons: string[]
  facts: FileFacts
  /** The same for a package that has settings of its own. */
  forPackage(values: VersionOptions): AppliedSettings
}

/**
 * The first of these that has a setting wins: an input or flag, even if it is an empty string; the entry of `branches`
 * that fits; the package; the top level of the file.
 */
export function applySettings(
  given: VersionOptions,
  file: SettingsFile | undefined,
  hasWorkTree: boolean,
  branch?: { name: string; isDefault: boolean },
  ofPackage: VersionOptions = {}
): AppliedSettings {
  const own = branch && file?.branches?.find(({ pattern }) => compileGlob(pattern)(branch.name))
  // A package with another kind of bump does not follow the calendar of the others.
  const leavesCalendar = ofPackage.bump !== undefined && !['calendar', 'release'].includes(ofPackage.bump)
  const usual = {
    ...file?.values,
    ...(leavesCalendar && { calendar: undefined }),
    ...ofPackage
  }
  const values = { ...usual, ...own?.values }
  const keys = (Object.keys(values) as (keyof VersionOptions)[]).filter((key) => values[key] !== undefined)
  const chosenBump = given.bump ?? own?.values.bump ?? 'calendar'
  // `bump: release` says to promote, and leaves it to the project's usual bump how versions are numbered.
  const usualBump = [values.bump, usual.bump, file?.values.bump].find((bump) => bump !== 'release')
  const hasCalendar = usualBump === 'calendar' || (usualBump === undefined && Boolean(values.calendar))
  const promotesByCalendar = hasCalendar && (given.bump ?? values.bump) === 'release'
  // The same file is used for every run, so a setting that cannot apply to this run is skipped instead of refused.
  const isInapplicable = (key: keyof VersionOptions): boolean =>
    key === 'calendar'
      ? chosenBump !== 'calendar' && !promotesByCalendar
      : ['dirty', 'broken'].includes(key) && (!hasWorkTree || Boolean(given.commitIsh))
  const taken = keys.filter((key) => given[key] === undefined && !isInapplicable(key))
  const overridden = keys.filter((key) => given[key] !== undefined)
  const named = (some: readonly string[]): string => some.map(kebabCase).join(', ') || 'none'
  const outcome = overridden.length > 0 ? ` Overridden by an input or a flag: ${named(overridden)}.` : ''
  const entry = own ? `, including those under ${quote(own.pattern)} in branches` : ''
  const options: VersionOptions = { ...given, ...Object.fromEntries(taken.map((key) => [key, values[key]])) }
  return {
    options,
    facts: {
      givenFiles: taken.includes('checkFiles') ? undefined : listOf(options.checkFiles),
      isBranchListed: file?.branches && (!branch || branch.isDefault || own !== undefined),
      hasCalendar: hasCalendar || Boolean(options.calendar),
      isBumpGiven: options.bump !== undefined
    },
    reasons: file ? [`Settings from ${printable(file.name)}${entry}: ${named(taken)}.${outcome}`] : [],
    forPackage: (settings) => applySettings(given, file, hasWorkTree, branch, settings)
  }
}
