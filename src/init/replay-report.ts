// How a replay went, as a score and in words.
import type { PackagePlan } from '../plan/package-plan.js'
import { counted, printable, quote } from '../text/printable.js'
import { bumped, isByCalendar, BUMPS, strongest } from '../version/bump.js'
import { compareVersions, parseVersion } from '../version/tags/version.js'
import type { PastRelease } from './past-releases.js'

/** A past release, with what the settings would have planned, or the error with which they would have stopped. */
export interface Replayed {
  release: PastRelease
  planned?: PackagePlan
  refusal?: string
}

const MOST_MISSES_NAMED = 3

export function isHit({ release, planned }: Replayed): boolean {
  return planned?.plan.bump !== 'none' && planned?.plan.nextTag === release.name
}

/** Whether the release is one step after the base, of whatever size. That shows a right base, even with a wrong bump. */
export function followsBase(replayed: Replayed): boolean {
  const { release, planned } = replayed
  const base = planned?.versions.unreleased.base?.version
  const numbers = parseVersion(release.version.numbers)?.semver
  return isHit(replayed) || BUMPS.some((bump) => base && numbers?.compare(bumped(base, bump)) === 0)
}

/** One release may fit by chance. So "clearly more" is at least two more, and at least one in twenty of those tried. */
export function isClearlyMore(count: number, before: number, tried: number): boolean {
  return count - before >= Math.max(2, tried / 20)
}

/** `isLast` says whether the releases are simply the newest, and not a share of each package's. */
export function reportReplay(results: readonly Replayed[], isLast: boolean): string[] {
  const misses = results.filter((result) => !isHit(result))
  const unnamed = misses.length - MOST_MISSES_NAMED
  return [
    `These settings ${scoreOf(results.length - misses.length, results.length, isLast)}.`,
    ...misses.slice(0, MOST_MISSES_NAMED).map(explainMiss),
    ...(unnamed > 0 ? [`They miss ${counted(unnamed, 'older release')} too.`] : [])
  ]
}

function scoreOf(hits: number, tried: number, isLast: boolean): string {
  if (!isLast) return `give ${hits} of ${counted(tried, 'recent release')}`
  if (tried > 1) return `give ${hits} of your last ${tried} releases`
  return hits > 0 ? 'give your last release' : 'do not give your last release'
}

function explainMiss(miss: Replayed): string {
  const { release, planned, refusal = '' } = miss
  const name = printable(release.name)
  if (!planned) return `At ${name}, they would have stopped with an error: ${refusal}`
  const { plan } = planned
  const outcome = plan.bump === 'none' ? 'made no release' : `given ${printable(plan.nextTag)}`
  return `${name} ${causeOf(miss, planned)}, so they would have ${outcome}.`
}

function causeOf(miss: Replayed, { plan, versions, log, settings }: PackagePlan): string {
  const { base, counted: commits } = versions.unreleased
  if (!base) return 'has no earlier release in its history'
  const baseName = printable(base.name)
  if (versions.isOnBase) return `is on the same commit as ${baseName}`
  if (compareVersions(miss.release.version, base.version) < 0) return `is lower than its base, ${baseName}`
  if (commits.length === 0 && plan.bump === 'none') {
    return `changed none of the package's files since ${baseName}`
  }
  if (plan.bump !== 'none' && plan.next.numbers === miss.release.version.numbers) {
    return `is ${plan.next.isPrerelease ? 'counted or ' : ''}spelled in another way`
  }
  if (isByCalendar(settings.options)) return "does not follow from its commit's date"
  if (!followsBase(miss)) return `is not the next version after ${baseName}`
  if (plan.isChosen) return 'was overruled by Release-As, minimum or the name of its branch'
  if (!log) return `was not a ${settings.options.bump} release`
  const asked = strongest(log.changes.map(({ bump }) => bump))
  const decisive = log.changes.find(({ bump }) => bump === asked)
  if (!decisive || decisive.bump === 'none') return 'had no commit that asks for a release'
  if (decisive.isBreaking) return `had a breaking change, ${quote(decisive.title)}`
  if (decisive.bump !== 'patch') {
    return `had ${decisive.type === 'feat' ? 'a feature,' : 'the commit'} ${quote(decisive.title)}`
  }
  const hasOnlyFixes = log.changes.every(({ bump, type }) => bump === 'none' || type === 'fix')
  return hasOnlyFixes ? 'had only fixes' : 'had no commit that asks for more than a patch'
}
