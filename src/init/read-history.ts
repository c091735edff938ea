// What a repository's history adds to a draft of its settings, and how well settings explain its past releases.
import { LogEntry } from '../commits/log-entry.js'
import { presentAncestors } from '../git/history/ancestors.js'
import { commitsBackTo } from '../git/history/commits-back-to.js'
import { parseSettings, SETTINGS_FILE, type SettingsFile } from '../options/file/parse-settings.js'
import type { PackagePlan } from '../plan/read-plan.js'
import { type Source, unlessCutOff } from '../source/source.js'
import type { Target } from '../source/target.js'
import { counted, printable } from '../text/printable.js'
import { type Draft, type DraftSetting, renderDraft } from './draft.js'
import { calendarPattern, conventionalBump, releasedTogether } from './habits.js'
import { MOST_FOR_ONE_PACKAGE, MOST_REPLAYED, type PastRelease, recentReleases } from './past-releases.js'
import { LABEL_RULE, Replayer, ruleLines } from './read-replay.js'
import { readTimeline } from './read-timeline.js'
import { chooseRemedy, evidenceFor, remediesIn, type Trial, warningsOf } from './remedies.js'
import { isClearlyMore, isHit, reportReplay } from './replay-report.js'
import { valueIn, variationsOf, withSetting, withVariation } from './variations.js'

export type Progress = (text: string) => void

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
    let draft = bump ? withSetting(given, '', bump) : given
    const replayer = new Replayer(source, target, await readTimeline(source, target), progress)
    if (!(await replayer.present(await fileOf(draft)).catch(unlessCutOff))) {
      return { draft, report: [CUT_OFF] }
    }

    draft = await settleWarnings(replayer, draft)
    const releases = (await replayer.present(await fileOf(draft))).map((pkg) => pkg.releases)
    draft = withNeeds(withCalendars(draft, releases), releases)
    draft = await tryVariations(replayer, draft, releases)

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
): Promise<{ report: string[] }> {
  return source.journal.muted(async () => {
    progress('Reading the history')
    const replayer = new Replayer(source, target, await readTimeline(source, target), progress)
    const checked = await check(replayer, file).catch(unlessCutOff)
    return { report: checked ? [...checked.report, ...checked.warnings] : [CUT_OFF] }
  })
}

/** Replays the recent releases, and collects the warnings about the base that a run would give today. */
async function check(
  replayer: Replayer,
  file: SettingsFile | undefined
): Promise<{ report: string[]; warnings: string[] }> {
  const packages = await replayer.present(file)
  const warnings = packages.flatMap(({ planned }) =>
    warningsOf(replayer.source.graph, planned).map((text) =>
      planned.name ? `For ${printable(planned.name)}: ${text}` : text
    )
  )
  const releases = packages.map((pkg) => pkg.releases)
  const { length } = recentReleases(releases)
  if (length === 0) {
    const why =
      releases.flat().length > 0
        ? 'A first release has no earlier one to compare with'
        : 'There are no releases yet'
    return { report: [`${why}, so there is nothing to check these settings against.`], warnings }
  }
  const results = await replayer.replay(file, releases, 'Replaying')
  const report = results.length > 0 ? reportReplay(results, releases.length === 1) : []
  if (results.length < length) {
    report.push(`${counted(length - results.length, 'release')} could not be replayed. ${CUT_OFF}`)
  }
  if (packages.some(({ planned }) => ruleLines(planned.settings).some((line) => LABEL_RULE.test(line)))) {
    report.push(
      'The rules for labels were left out, as only the git host knows the labels. Commit messages decided instead.'
    )
  }
  return { report, warnings }
}

/** Tries the remedies that each warning offers. All packages try their first remedy together, then their second. */
async function settleWarnings(replayer: Replayer, draft: Draft): Promise<Draft> {
  const { graph } = replayer.source
  const warned = (await replayer.present(await fileOf(draft))).map(({ planned, releases }) => ({
    planned,
    releases,
    remedies: remediesIn(warningsOf(graph, planned).at(0) ?? ''),
    trials: [] as Trial[]
  }))
  for (let round = 0; warned.some(({ remedies }) => round < remedies.length); round++) {
    const trying = warned.filter(({ remedies }) => round < remedies.length)
    const file = await fileOf(
      trying.reduce((sum, { planned, remedies }) => withSetting(sum, planned.name, remedies[round]), draft)
    )
    const packages = await replayer.present(file)
    const byPackage = packages.map(({ releases }) => releases)
    for (const one of trying) {
      const { planned, releases } = packages[warned.indexOf(one)]
      const remedy = one.remedies[round]
      const evidence = evidenceFor(releases, replayer.target.branch?.name).slice(
        0,
        trying.length > 1 ? MOST_FOR_ONE_PACKAGE : MOST_REPLAYED
      )
      const results = await replayer.replay(file, byPackage, `Trying ${remedy.key}`, evidence)
      one.trials.push({ remedy, releases, results, endsWarning: !hasSameWarning(planned, one.planned) })
    }
  }
  return warned.reduce((sum, { planned, trials }) => {
    const chosen = chooseRemedy(trials)
    return chosen ? withSetting(sum, planned.name, chosen) : sum
  }, draft)
}

function hasSameWarning(after: PackagePlan, before: PackagePlan): boolean {
  return after.ambiguities.some(({ kind }) => kind === before.ambiguities[0].kind)
}

function withCalendars(draft: Draft, releases: readonly PastRelease[][]): Draft {
  const found = releases
    .filter((own) => own.length > 0)
    .map((own) => ({ newest: own[0], pattern: calendarPattern(own) }))
  const isShared = found.every(({ pattern }) => pattern === found[0].pattern)
  return found.slice(0, isShared ? 1 : undefined).reduce((sum, { newest, pattern }) => {
    if (!pattern) return sum
    const settings: DraftSetting[] = [
      { key: 'bump', value: 'calendar', why: `The tags are dates, such as ${printable(newest.name)}.` },
      { key: 'calendar', value: pattern, why: 'This is how the tags write the date.' }
    ]
    return settings.reduce(
      (next, setting) => withSetting(next, isShared ? '' : newest.packageName, setting),
      sum
    )
  }, draft)
}

function withNeeds(draft: Draft, releases: readonly PastRelease[][]): Draft {
  const releasesOf = (name: string): PastRelease[] =>
    releases.find((own) => own.at(0)?.packageName === name) ?? []
  const why = 'It depends on these packages, and has usually been released together with them.'
  return [...releasedTogether(draft.packages, releasesOf)]
    .filter(([, value]) => value.length > 0)
    .reduce((sum, [name, value]) => withSetting(sum, name, { key: 'needs', value, why }), draft)
}

/** Keeps the variation that explains the most releases, for as long as one explains clearly more. */
async function tryVariations(
  replayer: Replayer,
  start: Draft,
  releases: readonly PastRelease[][]
): Promise<Draft> {
  const { length: tried } = recentReleases(releases)
  const hitsOf = async (draft: Draft, doing: string): Promise<number> =>
    (await replayer.replay(await fileOf(draft), releases, doing)).filter(isHit).length
  let [draft, hits] = [start, await hitsOf(start, 'Replaying')]
  let variations = variationsOf(valueIn(start, 'bump'))
  while (variations.length > 0 && isClearlyMore(tried, hits, tried)) {
    const scored = []
    for (const variation of variations) {
      scored.push({
        variation,
        hits: await hitsOf(withVariation(draft, variation, ''), `Trying ${variation.value}`)
      })
    }
    const [best, ...rest] = scored.sort((a, b) => b.hits - a.hits)
    if (!isClearlyMore(best.hits, hits, tried)) break
    draft = withVariation(
      draft,
      best.variation,
      `the settings give ${best.hits} of ${tried} recent releases, and without it ${hits}`
    )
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
