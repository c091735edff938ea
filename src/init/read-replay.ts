// Plans past releases again with the steps of a real run, each as the repository stood just before it.
import type { Change } from '../commits/classify.js'
import { readChanges } from '../commits/read-changes.js'
import { hasCode } from '../errors/milepost-error.js'
import { TAGS } from '../git/formats/ref.js'
import { applySettings } from '../options/file/apply-settings.js'
import type { SettingsFile } from '../options/file/parse-settings.js'
import { listOf } from '../options/option-kinds.js'
import type { Package, Project } from '../options/packages.js'
import type { Settings, TagRules } from '../options/settings.js'
import type { PackagePlan, Plans } from '../plan/package-plan.js'
import { type Planner, readPlan } from '../plan/read-plan.js'
import { isInZero, readsCommits } from '../plan/release-plan.js'
import { toProject } from '../run/start.js'
import type { PastRefs } from '../source/ref-view.js'
import { type Source, unlessCutOff } from '../source/source.js'
import { Target } from '../source/target.js'
import { numberedLines } from '../text/input-lines.js'
import type { Pathspec } from '../text/pathspec.js'
import type { VersionHistory } from '../version/base.js'
import { isByCalendar } from '../version/bump.js'
import { readBase } from '../version/read-base.js'
import { TagReader } from '../version/read-tags.js'
import { isSemverSpelling, longWord } from '../version/tags/series.js'
import type { Version } from '../version/tags/version.js'
import {
  listReleases,
  type PastRelease,
  type ReleasedPackage,
  recentReleases,
  refsBefore,
  type Timeline
} from './past-releases.js'
import type { Replayed } from './replay-report.js'

export type Progress = (text: string) => void

/** One commit as a run would have met it, with what has been worked out there under any settings. */
interface Scene extends Planner {
  bases: Map<string, Promise<VersionHistory>>
  plans: Map<string, Promise<PackagePlan>>
}

export const LABEL_RULE = /^label:/i
/** The options for a plan of which only the base is of interest. No commit is read, and no tag is needed. */
const BASE_ONLY = { bump: 'patch', prerelease: undefined, always: true } as const

export class Replayer {
  private readonly scenes = new Map<string, Scene & { refs: PastRefs }>()
  private readonly projects = new Map<SettingsFile | undefined, Map<string | undefined, Project>>()
  private today: Scene | undefined
  private readonly allPaths = new Map<string, Pathspec>()
  private readonly rules = new Map<string, TagRules>()

  constructor(
    readonly source: Source,
    readonly target: Target,
    private readonly timeline: Timeline,
    private readonly progress: Progress
  ) {}

  private project(file: SettingsFile | undefined, { destination }: Target = this.target): Project {
    const byBranch = remembered(this.projects, file, () => new Map<string | undefined, Project>())
    const key = file?.branches && destination?.name
    return remembered(byBranch, key, () =>
      this.sharingWork(toProject(applySettings({}, file, false, destination)))
    )
  }

  /** Parsed tags and changed files are kept for each `rules` and `allPaths` object, so equal ones are made the same. */
  private sharingWork(project: Project): Project {
    const paths = JSON.stringify(project.packages.map(({ settings }) => settings.filter?.paths))
    for (const { settings } of project.packages) {
      const { rules, filter } = settings
      settings.rules = remembered(this.rules, JSON.stringify(rules), () => rules)
      if (filter?.allPaths) {
        filter.allPaths = remembered(this.allPaths, paths, () => filter.allPaths as Pathspec)
      }
    }
    return project
  }

  /** Each package as it stands at the target, with its releases. */
  async present(file: SettingsFile | undefined): Promise<ReleasedPackage[]> {
    const project = this.project(file)
    const scene = (this.today ??= newScene(this.source, this.target, project))
    const found = []
    for (const pkg of project.packages) {
      const versions = await baseOf(scene, pkg)
      const alone = { ...withOptions(pkg, BASE_ONLY), needs: [] }
      const planned = await readPlan(scene, alone, versions, undefined, new Map())
      found.push({ ...planned, releases: listReleases(pkg.name, versions.tags.versions, this.timeline) })
    }
    return found
  }

  /** Replays `chosen`, which are some of the releases of `packages`. Those whose history is missing are left out. */
  async replay(
    file: SettingsFile | undefined,
    packages: readonly ReleasedPackage[],
    doing: string,
    chosen: readonly PastRelease[] = recentReleases(packages)
  ): Promise<Replayed[]> {
    const { source, timeline } = this
    const results: Replayed[] = []
    for (const [index, release] of chosen.entries()) {
      this.progress(`${doing}: release ${index + 1} of ${chosen.length}`)
      const scene = remembered(this.scenes, release.name, () => {
        const branch = release.branch ?? this.target.branch?.name
        const target = new Target(source, source.graph.commit(release.ref.peeled), undefined, false, branch)
        const refs = refsBefore(release, source.refs.list(TAGS), timeline, packages)
        return { ...newScene(source, target, this.project(file)), refs }
      })
      try {
        const project = this.project(file, scene.target)
        const planned = await source.refs.asOf(scene.refs, () => planRelease(scene, project, release))
        if (planned) results.push({ release, planned })
      } catch (error) {
        if (hasCode(error, 'bad-input', 'no-tag')) results.push({ release, refusal: error.message })
        else unlessCutOff(error)
      }
    }
    return results
  }
}

function newScene(source: Source, target: Target, { isMonorepo }: Project): Scene {
  const scene: Scene = {
    source,
    target,
    tags: new TagReader(source, target, isMonorepo),
    bases: new Map(),
    plans: new Map(),
    planPackage: (pkg, others) => planPackage(scene, pkg, others)
  }
  return scene
}

/**
 * Plans a package as the run that made `release` would have. Whether to make a pre-release, or to promote one, is chosen
 * for each run. So the real tag says it here.
 */
async function planRelease(
  scene: Scene,
  { packages }: Project,
  release: PastRelease
): Promise<PackagePlan | undefined> {
  const prerelease = labelOf(release.version)
  const plans = new Map<string, PackagePlan>()
  const plan = async (pkg: Package): Promise<PackagePlan> => {
    const { bump } = pkg.settings.options
    const hasCalendar = isByCalendar(pkg.settings.options)
    let asRun = withOptions(pkg, { prerelease, bump: bump === 'release' && !hasCalendar ? 'auto' : bump })
    const mayPromote = pkg.name === release.packageName && !release.version.isPrerelease
    if (mayPromote && (await baseOf(scene, asRun)).base?.version.isPrerelease) {
      asRun = withOptions(asRun, { bump: 'release', hasCalendar })
    }
    const alone = await planPackage(scene, { ...asRun, needs: [] }, plans)
    // The needed packages matter only to one that has commits, but nothing of its own to release.
    if (alone.plan.bump !== 'none' || pkg.needs.length === 0 || alone.versions.isOnBase) return alone
    for (const other of packages.filter(({ name }) => pkg.needs.includes(name))) {
      if (!plans.has(other.name)) plans.set(other.name, await plan(other))
    }
    return planPackage(scene, asRun, plans)
  }
  const released = packages.find(({ name }) => name === release.packageName)
  return released && plan(released)
}

/** The steps of a real run, of which the base and the plan are worked out only once for each scene. */
async function planPackage(scene: Scene, pkg: Package, others: Plans): Promise<PackagePlan> {
  const { options, rules } = pkg.settings
  const versions = await baseOf(scene, pkg)
  const { unreleased } = versions
  // Labels are known only to the forge, and a replay asks it nothing.
  const bumpRules = ruleLines(pkg).filter((line) => !LABEL_RULE.test(line))
  const { settings } = withOptions(pkg, { bumpRules })
  const log = readsCommits(options)
    ? await readChanges(scene, unreleased, settings, isInZero(unreleased.base, options, rules))
    : undefined
  if (pkg.needs.length > 0) return readPlan(scene, pkg, versions, log, others)
  // Most variations of the rules ask for the same bumps at a given release, and so lead to the same plan.
  const key = keyOf(pkg) + [...new Set(log?.changes.map(outcomeOf))].sort().join()
  const planned = await remembered(scene.plans, key, () => readPlan(scene, pkg, versions, log, others))
  return { ...planned, log }
}

function baseOf({ source, target, tags, bases }: Scene, pkg: Package): Promise<VersionHistory> {
  return remembered(bases, keyOf(pkg), () => readBase(source, target, tags, pkg.settings))
}

export function ruleLines({ settings }: Package): string[] {
  return numberedLines(listOf(settings.options.bumpRules)).map(({ line }) => line)
}

function withOptions(pkg: Package, changed: Partial<Settings['options']>): Package {
  return { ...pkg, settings: { ...pkg.settings, options: { ...pkg.settings.options, ...changed } } }
}

/** All that a package's base depends on. */
function keyOf({ name, settings: { options, rules, isBaseGiven } }: Package): string {
  return JSON.stringify([name, rules, isBaseGiven, { ...options, bumpRules: undefined, packages: undefined }])
}

function outcomeOf({ bump, leavesZero }: Change): string {
  return bump === 'major' && leavesZero ? 'major in 0.x' : bump
}

/** The input `prerelease` that leads to this version: `rc` for 1.0.0-rc.2, and `beta` for 1.0b2. */
function labelOf(version: Version): string | undefined {
  if (!version.isPrerelease) return undefined
  const word = /[a-z]+(?:-[a-z]+)*/i.exec(version.suffixText)?.[0] ?? version.suffix.label
  return isSemverSpelling(version) ? word : longWord(word)
}

function remembered<Key, Value>(known: Map<Key, Value>, key: Key, make: () => Value): Value {
  if (!known.has(key)) known.set(key, make())
  return known.get(key) as Value
}
