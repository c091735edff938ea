import { hintOnBadInput, MilepostError } from '../errors/milepost-error.js'
import { groupBy } from '../text/collections.js'
import { escapeGlob } from '../text/glob.js'
import { compilePathspec, unionOf } from '../text/pathspec.js'
import { didYouMean, quote, quoteSome } from '../text/printable.js'
import type { AppliedSettings } from './file/apply-settings.js'
import { listOf } from './option-kinds.js'
import { type PackageEntry, packageEntries } from './package-entries.js'
import { neededFirst, placeFile, scopesOf, shareFiles } from './package-layout.js'
import type { Settings } from './settings.js'

/** What a run works on. A project without the input `packages` is a list of one package, whose name is empty. */
export interface Project {
  /** The settings of the whole repository, or those of the package that the input `package` names. */
  settings: Settings
  /** With the input `package`, only that one and those that it needs. */
  packages: Package[]
  /** The packages that the run is for. It plans the others only to learn whether they have a release to come. */
  chosen: Package[]
  isMonorepo: boolean
  /** Says which settings came from the file, for the explanation. */
  reasons: string[]
}

export interface Package {
  /** Its key in the map, or else its prefix without the closing separator: `api` for `api/`. */
  name: string
  /** The names of the packages whose releases give it one too. */
  needs: string[]
  settings: Settings
}

const BARE_TAGS = ['[vV][0-9]*', '[0-9]*']

/** The packages of `packages`. `settle` turns the options that apply to one of them into its settings. */
export function readPackages(
  applied: AppliedSettings,
  settle: (applied: AppliedSettings) => Settings
): Package[] {
  const { options: shared } = applied
  if (shared.prefix) {
    throw new MilepostError(
      'bad-input',
      'packages and prefix cannot be used together',
      "Give each package's prefix in packages, and leave out prefix."
    )
  }
  const entries = packageEntries(shared.packages)
  if (entries.length === 0) {
    const remedy = 'Give at least one package, or leave packages out.'
    throw new MilepostError('bad-input', 'packages holds only comments', remedy)
  }
  // This refuses an unknown name and a cycle.
  neededFirst(entries)

  const settled = entries.map((entry) => {
    const own = entry.values ? applied.forPackage(entry.values) : applied
    const { prefix, name } = entry
    const options = { ...own.options, packages: [], prefix, paths: [...entry.paths, ...listOf(shared.paths)] }
    const hint = entry.values ? `This is in the package ${quote(name)}.` : ''
    const settings = hintOnBadInput(hint, () => settle({ ...own, options }))
    return prefix ? settings : withBareTags(settings, entries)
  })
  const paths = settled.map(({ filter }) => filter?.paths ?? [])
  const allPaths = unionOf(paths.map((own) => compilePathspec(own.length > 0 ? own : [':!'])))
  const files = shareFiles(listOf(shared.checkFiles), paths)
  const scopes = shareScopes(entries.map(({ name }, index) => scopesOf(name, paths[index])))
  const all = new Set(scopes.flat())
  const allPrefixes = new Set(settled.map(({ rules }) => rules.prefix))
  return entries.map((entry, index) => {
    const { options, filter } = settled[index]
    const checkFiles =
      options.checkFiles === shared.checkFiles
        ? files[index]
        : listOf(options.checkFiles).map((line) => placeFile(line, paths[index]))
    return {
      name: entry.name,
      needs: [...new Set(entry.needs)],
      settings: {
        ...settled[index],
        entry,
        allPrefixes,
        sharesBranches: true,
        filter: filter && { ...filter, allPaths },
        scopes: { own: scopes[index], all },
        options: { ...options, checkFiles }
      }
    }
  })
}

/** Narrows the project to the package that the input `package` names, if it names one. */
export function choosePackage(project: Project): Project {
  const name = project.settings.options.package
  if (!name) return project
  if (!project.isMonorepo) {
    const remedy = 'Give packages, as an input or in the settings file, or leave out package.'
    throw new MilepostError('bad-input', `package is ${quote(name)}, but there are no packages`, remedy)
  }
  const chosen = project.packages.filter((pkg) => pkg.name === name)
  if (chosen.length === 0) {
    const names = project.packages.map((pkg) => pkg.name)
    // The user may have given the package's prefix, its folder, or its name without the scope.
    const alike = project.packages.find(({ settings: { rules, filter, scopes } }) =>
      [rules.prefix, filter?.paths[0], ...(scopes?.own ?? [])].includes(name)
    )
    const hint = alike ? `Did you mean ${quote(alike.name)}?` : didYouMean(name, names)
    const problem = `package: ${quote(name)} is not one of packages`
    throw new MilepostError('bad-input', problem, `The names are ${quoteSome(names)}.`).withHint(hint)
  }
  return { ...project, settings: chosen[0].settings, packages: neededFirst(project.packages, chosen), chosen }
}

/** Elsewhere an empty prefix means that it is detected. For a package, it means tags such as v1.2.3, and no others. */
function withBareTags(settings: Settings, entries: readonly PackageEntry[]): Settings {
  const { options, rules } = settings
  const otherPrefixes = entries.map(({ prefix }) => prefix).filter(Boolean)
  const match = rules.match.length > 0 ? rules.match : BARE_TAGS
  const exclude = [...rules.exclude, ...otherPrefixes.map((prefix) => `${escapeGlob(prefix)}*`)]
  return {
    ...settings,
    options: { ...options, match, exclude },
    rules: { ...rules, prefix: '', otherPrefixes }
  }
}

/** A commit's scope may name `@acme/web` in full, or as `web` if no other package has that short form too. */
function shareScopes(candidates: readonly string[][]): string[][] {
  const claims = groupBy(
    candidates.flatMap((own) => [...new Set(own)]),
    (scope) => scope
  )
  return candidates.map(([name, ...shorter]) => [
    name,
    ...shorter.filter((scope) => scope && claims.get(scope)?.length === 1)
  ])
}
