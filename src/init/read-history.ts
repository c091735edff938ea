// What a repository's history adds to a draft of its settings, and how well settings explain its past releases.
import { LogEntry } from '../commits/log-entry.js'
import { presentAncestors } from '../git/history/ancestors.js'
import { commitsBackTo } from '../git/history/commits-back-to.js'
import { parseSettings, SETTINGS_FILE, type SettingsFile } from '../options/file/parse-settings.js'
import { type Source, unlessCutOff } from '../source/source.js'
import type { Target } from '../source/target.js'
import { groupBy } from '../text/collections.js'
import { counted, printable } from '../text/printable.js'
import { type Draft, type DraftSetting, renderDraft, withSettings } from './draft.js'
import { calendarSettings, conventionalBump, needsSettings } from './habits.js'
import { MOST_FOR_ONE_PACKAGE, MOST_REPLAYED, type ReleasedPackage, recentReleases } from './past-releases.js'
import { LABEL_RULE, type Progress, Replayer, ruleLines } from './read-replay.js'
import { readTimeline } from './read-timeline.js'
import { chooseRemedy, evidenceFor, remediesFor, type Trial, warningsOf } from './remedies.js'
import { isClearlyMore, isHit, reportReplay } from './replay-report.js'
import { variationsOf, withVariation } from './variations.js'

/** Merges and bots may have made most of these. */
const COMMITS_READ = 300
const CUT_OFF = 'The checkout lacks older history. Run `git fetch --unshallow --tags`, and try again.'

export function learnFromHistory(
  source: Source,
  target: Target,
  given: Draft,
  progress: Progress
): Promise<{ draft: Draft; report: string[] }> {
  return source.journal.muted(async () => {
    progress('Reading the history')
    const bump = conventionalBump(await readRecentCommits(source, target))
    let draft = bump ? withSettings(given, [bump]) : given
    const replayer = new Replayer(source, target, await readTimeline(source, target), progress)
    const unsettled = await replayer.present(await fileOf(draft)).catch(unlessCutOff)
    if (!unsettled) return { draft, report: [CUT_OFF] }

    draft = withSettings(draft, await settleWarnings(replayer, draft, unsettled))
    const packages = await replayer.present(await fileOf(draft))
    draft = withSettings(draft, [...calendarSettings(packages), ...needsSettings(draft, packages)])
    draft = await tryVariations(replayer, draft, packages)

    const { report, warnings } = await check(replayer, await fileOf(draft))
    const open = warnings.map(
      (warning) => `Past releases do not settle this, so the choice is yours. ${warning}`
    )
    return { draft: { ...draft, remarks: [...draft.remarks, ...open] }, report: [...report, ...open] }
  })
}

export function checkAgainstHistory(
  source: Source,
  target: Target,
  file: SettingsFile | undefined,
  progress: Progress
): Promise<string[]> {
  return source.journal.muted(async () => {
    progress('Reading the history')
    const replayer = new Replayer(source, target, await readTimeline(source, target), progress)
    const checked = await check(replayer, file).catch(unlessCutOff)
    return checked ? [...checked.report, ...checked.warnings] : [CUT_OFF]
  })
}

/** Replays the recent releases, and collects the warnings about the base that a run would give today. */
async function check(
  replayer: Replayer,
  file: SettingsFile | undefined
): Promise<{ report: string[]; warnings: string[] }> {
  const packages = await replayer.present(file)
  const warnings = packages.flatMap((pkg) =>
    warningsOf(replayer.source.graph, pkg).map((text) =>
      pkg.name ? `For ${printable(pkg.name)}: ${text}` : text
    )
  )
  const { length } = recentReleases(packages)
  if (length === 0) {
    const why = packages.some(({ releases }) => releases.length > 0)
      ? 'A first release has no earlier one to compare with'
      : 'There are no releases yet'
    return { report: [`${why}, so there is nothing to check these settings against.`], warnings }
  }
  const results = await replayer.replay(file, packages, 'Replaying')
  const report = results.length > 0 ? reportReplay(results, packages.length === 1) : []
  if (results.length < length) {
    report.push(`${counted(length - results.length, 'release')} could not be replayed. ${CUT_OFF}`)
  }
  if (packages.flatMap(ruleLines).some((line) => LABEL_RULE.test(line))) {
    report.push(
      'The rules for labels were left out, as only the git host knows the labels. Commit messages decided instead.'
    )
  }
  return { report, warnings }
}

/** Tries the remedies that each warning offers. All packages try their first remedy together, then their second. */
async function settleWarnings(
  replayer: Replayer,
  draft: Draft,
  before: readonly ReleasedPackage[]
): Promise<DraftSetting[]> {
  const offered = before.map((pkg) => remediesFor(replayer.source.graph, pkg))
  const trials: Trial[] = []
  for (let round = 0; offered.some((own) => round < own.length); round++) {
    const remedies = offered.flatMap((own) => own.at(round) ?? [])
    const file = await fileOf(withSettings(draft, remedies))
    const after = await replayer.present(file)
    const most = remedies.length > 1 ? MOST_FOR_ONE_PACKAGE : MOST_REPLAYED
    for (const remedy of remedies) {
      const at = before.findIndex(({ name }) => name === remedy.packageName)
      const { releases, ambiguities } = after[at]
      const evidence = evidenceFor(releases, replayer.target.branch?.name).slice(0, most)
      const results = await replayer.replay(file, after, `Trying ${remedy.key}`, evidence)
      const endsWarning = ambiguities.every(({ kind }) => kind !== before[at].ambiguities[0].kind)
      trials.push({ remedy, releases, results, endsWarning })
    }
  }
  const byPackage = groupBy(trials, ({ remedy }) => remedy.packageName)
  return [...byPackage.values()].flatMap((own) => chooseRemedy(own) ?? [])
}

/** Keeps the variation that explains the most releases, for as long as one explains clearly more. */
async function tryVariations(
  replayer: Replayer,
  start: Draft,
  packages: readonly ReleasedPackage[]
): Promise<Draft> {
  const { length: tried } = recentReleases(packages)
  const hitsOf = async (draft: Draft, doing: string): Promise<number> =>
    (await replayer.replay(await fileOf(draft), packages, doing)).filter(isHit).length
  let [draft, hits] = [start, await hitsOf(start, 'Replaying')]
  let variations = variationsOf(start)
  while (variations.length > 0 && isClearlyMore(tried, hits, tried)) {
    const scored = []
    for (const variation of variations) {
      const varied = withVariation(draft, variation, '')
      scored.push({ variation, hits: await hitsOf(varied, `Trying ${variation.value}`) })
    }
    const [best, ...rest] = scored.sort((a, b) => b.hits - a.hits)
    if (!isClearlyMore(best.hits, hits, tried)) break
    const effect = `the settings give ${best.hits} of ${tried} recent releases, and without it ${hits}`
    draft = withVariation(draft, best.variation, effect)
    variations = rest.filter((other) => other.hits > hits).map(({ variation }) => variation)
    hits = best.hits
  }
  return draft
}

async function readRecentCommits(source: Source, { commit }: Target): Promise<LogEntry[]> {
  const { graph } = source
  const search = (): number[] => {
    const seen = new Set<number>()
    return commitsBackTo(graph, commit, (other) => seen.add(other).size >= COMMITS_READ, false)
  }
  const commits = (await source.fetchIfPossible(search)) ?? presentAncestors(graph, [commit])
  return commits.slice(0, COMMITS_READ).map((one) => new LogEntry(source.parsedCommit(one)))
}

/** A draft is judged as the text that would be written. */
function fileOf(draft: Draft): Promise<SettingsFile> {
  return parseSettings(SETTINGS_FILE, Buffer.from(renderDraft(draft)))
}
