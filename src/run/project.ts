import { parseBumpRules } from '../commits/bump-rules.js'
import { type AppliedSettings, checkApplied } from '../options/file/apply-settings.js'
import { listOf } from '../options/option-kinds.js'
import { type Package, readPackages } from '../options/packages.js'
import { readSettings, type Settings } from '../options/settings.js'

/** A run's options, checked. */
export interface Project {
  settings: Settings
  /** Undefined without `packages`. */
  packages: Package[] | undefined
}

/** Bad rules and packages are refused in every run, and not on the day of the next release. */
export function readProject(applied: AppliedSettings): Project {
  const { options, fromFile } = applied
  const located = (settings: Settings): Settings => ({
    ...settings,
    options: {
      ...settings.options,
      givenFiles: fromFile.has('checkFiles') ? undefined : listOf(options.checkFiles)
    }
  })
  return checkApplied(applied, () => {
    const settings = located(readSettings(options))
    parseBumpRules(listOf(options.bumpRules))
    const packages = listOf(options.packages).some((text) => text.trim()) ? readPackages(options) : undefined
    return { settings, packages: packages?.map((one) => ({ ...one, settings: located(one.settings) })) }
  })
}
