// How a run begins: its inputs, the commit that it is for, and that commit's settings.
import { parseBumpRules } from '../commits/bump-rules.js'
import { nameRevision } from '../describe/read-names.js'
import { setting } from '../errors/remedies.js'
import { hintOnBadInput } from '../errors/milepost-error.js'
import type { Commit } from '../git/history/commit-graph.js'
import { type AppliedSettings, applySettings } from '../options/file/apply-settings.js'
import { listOf } from '../options/option-kinds.js'
import type { VersionOptions } from '../options/options.js'
import { fieldsOf } from '../options/output-texts.js'
import { hasPackages } from '../options/package-entries.js'
import { packageOfFolder } from '../options/package-layout.js'
import { choosePackage, type Project, readPackages } from '../options/packages.js'
import { readSettings, type Settings } from '../options/settings.js'
import { describerOf, type Reporter } from '../outputs/read-description.js'
import { readsCommits } from '../plan/release-plan.js'
import { commitBehind, findObject } from '../source/find-object.js'
import { findSettings } from '../source/find-settings.js'
import type { Source } from '../source/source.js'
import { findBranch, Target } from '../source/target.js'
import { findUnmerged } from '../source/unmerged.js'
import { refuseFolderAsPrefix, warnOfMisreadPatterns } from '../version/read-tags.js'
import type { Caller } from './verbs.js'

/** Checks the inputs before any request is made. It gives the settings that would hold without a settings file. */
export function checkInputs(given: VersionOptions): Settings {
  // The file may yet supply the bump that a calendar needs.
  const mayBeCalendar = given.calendar && given.config !== false
  const options: VersionOptions = mayBeCalendar ? { ...given, bump: given.bump ?? 'calendar' } : given
  // It may also supply the packages.
  const mayGetPackages = given.config !== false && !hasPackages(given)
  return toProject(applySettings(mayGetPackages ? { ...options, package: '' } : options, undefined, false))
    .settings
}

/** Resolves `commit-ish`. A run that may create tags also finds out whether the commit is merged. */
export async function findTarget(source: Source, given: VersionOptions): Promise<Target> {
  const { commitIsh } = given
  const resolve = async (): Promise<Commit | undefined> => {
    const object = await findObject(source, commitIsh || 'HEAD', source.journal.warn)
    return object && commitBehind(source, object)
  }
  // With no checkout, the settings file is looked for next, so the commit's root folder comes along.
  const needsRoot = given.config !== false && !source.repository?.refs.get('HEAD')
  const resolved = await (needsRoot ? source.fetcher.withRootTree(resolve) : resolve())
  // Only describe can find a blob's commit, and it has git's words for a revision that names nothing.
  const commit = resolved ?? (await nameRevision(describerOf(source, checkInputs(given).options), '')).commit
  const branch = await findBranch(source, source.graph.id(commit), commitIsh)
  const target = new Target(source, commit, commitIsh, resolved === undefined, branch)
  if (given.createTag) target.unmerged = await findUnmerged(source, commit, commitIsh)
  return target
}

/**
 * Adds the settings file to the inputs, and warns of settings that cannot mean what their writer meant. If `folder` is
 * inside a package, the run is for that package.
 */
export async function readProject(
  source: Source,
  target: Target,
  given: VersionOptions,
  folder: string
): Promise<Project> {
  const file = await findSettings(source, target, given)
  const projectWith = (options: VersionOptions): Project =>
    toProject(applySettings(options, file, Boolean(source.repository?.workTree), target.destination))
  const whole = projectWith(given)
  const paths = whole.packages.map(({ settings }) => settings.filter?.paths ?? [])
  const inFolder = whole.isMonorepo && !given.package ? packageOfFolder(folder, paths) : undefined
  const project =
    inFolder === undefined ? whole : projectWith({ ...given, package: whole.packages[inFolder].name })
  if (!given.all && project.packages.some(({ settings }) => settings.options.all)) await source.listBranches()

  for (const { settings } of project.packages) await refuseFolderAsPrefix(source, settings.entry)
  for (const { settings } of project.chosen) await warnOfMisreadPatterns(source, settings.rules)
  const withRules = project.chosen
    .map(({ settings }) => settings.options)
    .filter(({ bumpRules }) => listOf(bumpRules).length > 0)
  const hasUnusedRules =
    withRules.length > 0 && !withRules.some((options) => readsCommits(options) || options.notes)
  // If the step gives its own bump or package, the file's rules may be meant for other steps.
  const areForOtherSteps =
    given.bumpRules === undefined && (given.bump !== undefined || Boolean(given.package))
  if (hasUnusedRules && !areForOtherSteps) {
    source.journal.warn(`bump-rules has no effect: set ${setting('bump', 'auto')}.`)
  }
  return project
}

/** Bad rules and packages are refused in every run, and not only on the day of the next release. */
export function toProject(applied: AppliedSettings): Project {
  // An error says which options came from the settings file, because the user will not find those in the workflow.
  const project = hintOnBadInput(applied.reasons.join(' '), () => {
    const settings = toSettings(applied)
    const isMonorepo = hasPackages(applied.options)
    const packages = isMonorepo ? readPackages(applied, toSettings) : [{ name: '', needs: [], settings }]
    return { settings, packages, chosen: packages, isMonorepo, reasons: applied.reasons }
  })
  return choosePackage(project)
}

function toSettings({ options, facts }: AppliedSettings): Settings {
  const settings = readSettings(options)
  parseBumpRules(listOf(options.bumpRules))
  return { ...settings, options: { ...settings.options, ...facts } }
}

/** Returns a function that tells whether the caller will read any of some outputs. */
export function wantsOf(options: VersionOptions, { printed }: Caller): Reporter['wants'] {
  if (!printed) return () => true
  const wanted = printed(options).flatMap((name) =>
    name === 'formatted' ? fieldsOf(options.format ?? '') : name
  )
  return (...names) => [...names, 'json', 'packages'].some((name) => wanted.includes(name))
}
