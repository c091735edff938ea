import { hasCode } from '../../errors/milepost-error.js'
import { printable } from '../../text/printable.js'
import { kebabCase, type VersionOptions } from '../options.js'
import type { SettingsFile } from './parse-settings.js'

/** The options of a run, from what was given and from the settings file. */
export interface AppliedSettings {
  options: VersionOptions
  /** The options that came from the file. */
  fromFile: ReadonlySet<keyof VersionOptions>
  /** A sentence on that, for the explanation. There is none without a file. */
  reasons: string[]
}

/** What is given wins, and an empty text that is given clears the file's value. */
export function applySettings(
  given: VersionOptions,
  file: SettingsFile | undefined,
  hasWorkTree: boolean
): AppliedSettings {
  if (!file) return { options: given, fromFile: new Set(), reasons: [] }
  const keys = Object.keys(file.values) as (keyof VersionOptions)[]
  // One file serves every run, so what cannot apply to this one is left out rather than refused.
  const isMoot = (key: keyof VersionOptions): boolean =>
    key === 'calendar'
      ? given.bump !== undefined && given.bump !== 'calendar'
      : ['dirty', 'broken'].includes(key) && (!hasWorkTree || Boolean(given.commitIsh))
  const taken = keys.filter((key) => given[key] === undefined && !isMoot(key))
  const overridden = keys.filter((key) => given[key] !== undefined)
  const named = (some: readonly string[]): string => some.map(kebabCase).join(', ') || 'none'
  const outcome = overridden.length > 0 ? ` Given, and so not taken from it: ${named(overridden)}.` : ''
  return {
    options: { ...given, ...Object.fromEntries(taken.map((key) => [key, file.values[key]])) },
    fromFile: new Set(taken),
    reasons: [`Settings from ${printable(file.name)}: ${named(taken)}.${outcome}`]
  }
}

/** Runs the checks of the options. A refusal says which of them the reader will not find in the step. */
export function checkApplied<Result>({ reasons }: AppliedSettings, check: () => Result): Result {
  try {
    return check()
  } catch (error) {
    throw hasCode(error, 'bad-input') ? error.withHint(reasons.join(' ')) : error
  }
}
