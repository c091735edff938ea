// Seeded years of teams with release branches, and oracles for their tags. Like team.js, they share no code with milepost.
import semver from 'semver'
import { HOUR, random, START } from './history.js'
import { changesIn, faultsOfRuns, FIRST_TAG, historyOf, LEVELS } from './team.js'

/** The strongest change that `high` has and `low` lacks, from 0 for none to 3 for a breaking one. */
function levelBetween(commits, low, high) {
  const held = changesIn(commits, low)
  const added = [...changesIn(commits, high)].filter((change) => !held.has(change))
  return Math.max(0, ...added.map((change) => LEVELS[change.split(':')[0]] ?? 0))
}

/** The moves that both kinds of team make. `settingsOf` gives a branch's inputs, or nothing if it makes no tags. */
function startYear(seed, branches, settingsOf) {
  const next = random(seed)
  const pick = (items) => items[Math.floor(next() * items.length)]
  const base = pick(['reachable', 'highest'])
  const commits = [[START, [], 'feat: start']]
  const tips = Object.fromEntries(branches.map((name) => [name, 0]))
  const [steps, waiting] = [[], []]
  const commit = (parents, type) =>
    commits.push([
      START + commits.length * HOUR,
      parents,
      type ? `${type}: change ${commits.length}` : 'Merge branch'
    ]) - 1
  const push = (branch, tip) => {
    tips[branch] = tip
    steps.push({ push: branch, commit: tip })
    const settings = settingsOf(branch)
    const run = { branch, commit: tip, base, prerelease: '', ...settings }
    // Some runs come twice.
    if (settings) waiting.push(run, ...(next() < 0.2 ? [run] : []))
  }
  const startRun = (among) => {
    const run = pick(among)
    waiting.splice(waiting.indexOf(run), 1)
    steps.push({ runs: [run] })
  }
  const awaitRuns = (...names) => {
    const own = () => waiting.filter(({ branch }) => names.length === 0 || names.includes(branch))
    while (own().length > 0) startRun(own())
  }
  return {
    ...{ next, pick, commits, tips, commit, push, awaitRuns },
    anyType: () => pick(['fix', 'fix', 'fix', 'fix', 'feat', 'feat', 'feat', 'docs', 'docs', 'feat!']),
    add: (branch, type) => push(branch, commit([tips[branch]], type)),
    merge: (from, into) => push(into, commit([tips[into], tips[from]])),
    remove: (branch) => steps.push({ remove: branch }),
    /** The line to cut from a branch, after the line that was cut at `last.commit`. */
    lineAfter(last, branch) {
      const level = levelBetween(commits, last.commit, tips[branch])
      return level > 0 && semver.inc(last.version, level === 3 ? 'major' : 'minor')
    },
    play(moves, count) {
      for (let left = count; left > 0; left--) {
        pick(moves)()
        while (waiting.length > 0 && next() < 0.6) startRun(waiting)
      }
      awaitRuns()
      return { commits, steps, tips, branches }
    }
  }
}

const shortName = (version) => version.replace(/\.0$/, '')
const numbersOf = (tag) => semver.coerce(tag.name).version
const highestAt = (commits, tags, tip) => {
  const history = historyOf(commits, tip)
  return tags.filter((tag) => history.has(tag.commit)).sort((a, b) => semver.rcompare(a.name, b.name))[0]
}

/** What holds in every year: no run fails, versions rise along history, and no change on `branches` is left untagged. */
function commonFaults({ commits, tips }, tags, results, branches) {
  const faults = faultsOfRuns(tags, results)
  for (const tag of tags) {
    const highest = highestAt(commits, tags, tag.commit)
    if (highest.commit !== tag.commit) faults.push(`${tag.name} comes after ${highest.name}`)
  }
  for (const branch of branches) {
    const untagged = changesIn(commits, tips[branch])
    // A change also counts as tagged if the branch that it was picked to or merged from has tagged it.
    for (const tag of tags) {
      for (const change of changesIn(commits, tag.commit)) untagged.delete(change)
    }
    if ([...untagged].some((change) => LEVELS[change.split(':')[0]] > 0)) {
      faults.push(`${branch} has a change that is not tagged`)
    }
  }
  return faults
}

/** The trunk's last pre-release, if it was made after the last cut, must be for the version that its changes ask for. */
function faultsOfTrunk({ commits, tips }, tags, trunk, lastCut, label) {
  const tag = highestAt(commits, tags, tips[trunk])
  const isOwn = tag.name.includes(label) && !historyOf(commits, lastCut.tip()).has(tag.commit)
  if (!isOwn) return []
  const level = levelBetween(commits, lastCut.tip(), tag.commit)
  const [next, patches] = [
    semver.inc(lastCut.version, level === 3 ? 'major' : 'minor'),
    `~${lastCut.version}`
  ]
  // Fixes alone may lead to a patch, unless a branch of its own releases those.
  const isRight =
    numbersOf(tag) === next || (level < 2 && !lastCut.hasBranch && semver.satisfies(numbersOf(tag), patches))
  return isRight ? [] : [`${tag.name} should be for ${next}`]
}

/** Betas on develop, release candidates on release branches, hotfixes, and merges into main and back. */
export function gitflowYear(seed, moves) {
  const year = startYear(seed, ['main', 'develop'], (branch) => ({
    bump: 'auto',
    prerelease: branch === 'main' ? '' : branch === 'develop' ? 'beta' : 'rc'
  }))
  const { pick, next, tips, commits } = year
  const defaultBranch = pick(['main', 'develop'])
  const [open, releases] = [[], []]
  let lastCut = { version: FIRST_TAG.name.slice(1), commit: 0, tip: () => 0 }
  let released = lastCut.version

  const finish = (branch, version) => {
    year.awaitRuns(branch, 'main')
    year.merge(branch, 'main')
    releases.push({ name: `v${(released = version)}`, commit: tips.main })
    const source = pick([branch, branch, 'main'])
    for (const into of [...open.map((one) => one.branch), 'develop']) year.merge(source, into)
    if (next() < 0.7) year.remove(branch)
    year.awaitRuns('main')
  }
  const develop = () => year.add('develop', year.anyType())
  const cut = () => {
    const version = open.length < 2 && year.lineAfter(lastCut, 'develop')
    // Nobody cuts a release that would hold only what a hotfix or the last release has brought.
    const hasNews = [...changesIn(commits, tips.develop)].some(
      (change) =>
        LEVELS[change.split(':')[0]] > 0 &&
        ![tips.main, lastCut.tip()].some((tip) => changesIn(commits, tip).has(change))
    )
    if (!version || !hasNews) return
    const branch = `release/${pick([version, shortName(version)])}`
    // A team cuts a release once its beta is there, and goes on once the candidate is.
    year.awaitRuns('develop')
    year.push(branch, tips.develop)
    year.awaitRuns(branch)
    lastCut = { version, commit: tips.develop, tip: () => tips[branch] }
    open.push({ branch, version })
  }
  const stabilise = () => open.length > 0 && year.add(pick(open).branch, pick(['fix', 'fix', 'feat', 'docs']))
  const release = () => {
    const { branch, version } = open.shift() ?? {}
    if (!branch) return
    finish(branch, version)
    if (open.length === 0) lastCut.commit = tips[branch]
  }
  const hotfix = () => {
    const version = semver.inc(released, 'patch')
    year.push(`hotfix/${version}`, year.commit([tips.main], 'fix'))
    finish(`hotfix/${version}`, version)
  }
  const script = year.play([develop, develop, develop, cut, stabilise, release, hotfix], moves)

  const faultsOf = (_, tags, results) => {
    const faults = commonFaults(script, tags, results, ['develop', ...open.map(({ branch }) => branch)])
    const isAmong = (some) => (tag) =>
      some.some(({ name, commit }) => name === tag.name && commit === tag.commit)
    const made = tags.filter(({ name }) => !semver.prerelease(name) && name !== FIRST_TAG.name)
    for (const { name } of releases.filter((tag) => !isAmong(made)(tag))) faults.push(`${name} is missing`)
    for (const { name } of made.filter((tag) => !isAmong(releases)(tag))) faults.push(`${name} is wrong`)
    for (const { run, created } of results.filter(({ run, created }) => created && run.prerelease === 'rc')) {
      if (semver.coerce(created).version !== semver.coerce(run.branch).version) {
        faults.push(`${run.branch} made ${created}`)
      }
    }
    const hasBranch = open.length > 0
    return [
      ...faults,
      ...faultsOfTrunk({ commits, tips }, tags, 'develop', { ...lastCut, hasBranch }, 'beta')
    ]
  }
  return { ...script, defaultBranch, faultsOf }
}

/** `release-1.N` is cut from main, and fixes and features are picked into the last two. Main has alphas, or no tags. */
export function releaseBranchYear(seed, moves) {
  const hasAlphas = random(`${seed} alphas`)() < 0.5
  const year = startYear(seed, ['main'], (branch) =>
    branch === 'main' ? hasAlphas && { bump: 'auto', prerelease: 'alpha' } : { bump: 'release' }
  )
  const { pick, tips, commits } = year
  const lines = []
  let lastCut = { version: FIRST_TAG.name.slice(1), commit: 0, tip: () => 0 }

  const work = () => year.add('main', year.anyType())
  const cut = () => {
    const version = year.lineAfter(lastCut, 'main')
    // A line whose changes have all been picked into the last one has nothing to release.
    if (!version || levelBetween(commits, lastCut.tip(), tips.main) === 0) return
    const branch = `release-${shortName(version)}`
    year.awaitRuns('main')
    year.push(branch, pick([tips.main, year.commit([tips.main], 'docs')]))
    year.awaitRuns(branch)
    lastCut = { version, commit: tips.main, tip: () => tips[branch], hasBranch: true }
    lines.push(branch)
    if (lines.length > 2 && year.next() < 0.5) {
      year.awaitRuns(lines.at(-3))
      year.remove(lines.at(-3))
    }
  }
  const backport = () => {
    const branch = pick(lines.slice(-2))
    const held = branch && changesIn(commits, tips[branch])
    const isWanted = (at) => /^(fix|feat):/.test(commits[at][2]) && !held.has(commits[at][2])
    const original = branch && pick([...historyOf(commits, tips.main)].filter(isWanted))
    if (!original) return
    const [date, , message] = commits[original]
    year.push(
      branch,
      commits.push([START + commits.length * HOUR, [tips[branch]], message, undefined, date]) - 1
    )
  }
  const script = year.play([work, work, work, cut, backport, backport], moves)

  const faultsOf = (_, tags, results) => {
    const faults = commonFaults(script, tags, results, hasAlphas ? ['main'] : [])
    for (const branch of lines) {
      const made = results
        .filter(({ run, created }) => created && run.branch === branch)
        .map(({ created }) => created)
      const right = made.map((_, patch) => `v${branch.slice('release-'.length)}.${patch}`)
      if (made.length === 0 || made.join() !== right.join()) faults.push(`${branch} made ${made.join(', ')}`)
      if (levelBetween(commits, highestAt(commits, tags, tips[branch]).commit, tips[branch]) > 0) {
        faults.push(`${branch} has a change that is not released`)
      }
    }
    const atCut = { ...lastCut, tip: () => lastCut.commit }
    return [...faults, ...faultsOfTrunk(script, tags, 'main', atCut, 'alpha')]
  }
  return { ...script, defaultBranch: 'main', faultsOf }
}
