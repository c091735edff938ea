// A seeded team, and an oracle for its tags. The oracle knows only commits, tags and SemVer: it shares no code with milepost.
import semver from 'semver'
import { HOUR, random, START } from './history.js'

export const LEVELS = { 'feat!': 3, feat: 2, fix: 1, docs: 0 }
export const FIRST_TAG = { name: 'v1.2.0', commit: 0 }

/**
 * The team pushes to main and to the maintenance branch 1.2.x, merges topics, picks fixes either way, merges forward, and in some periods
 * makes release candidates, which it then promotes. A step is `{ push, commit }`, or `{ runs }` that go side by side.
 * Each push's run comes at some later step, and some come twice.
 */
export function teamScript(seed, pushes) {
  const next = random(seed)
  const pick = (items) => items[Math.floor(next() * items.length)]
  const [commits, steps, waiting] = [[], [], []]
  const tips = { main: 0, '1.2.x': 0 }
  let makesCandidates = false

  const commit = (parents, type) => {
    const message = type ? `${type}: change ${commits.length}` : 'Merge branch'
    return commits.push([START + commits.length * HOUR, parents, message]) - 1
  }
  const anyType = () => pick(['fix', 'fix', 'fix', 'feat', 'feat', 'docs', 'docs', 'feat!'])
  const schedule = (run) => waiting.push(run, ...(next() < 0.3 ? [run] : []))
  const push = (branch, tip) => {
    tips[branch] = tip
    steps.push({ push: branch, commit: tip })
    schedule({
      branch,
      commit: tip,
      bump: 'auto',
      prerelease: branch === 'main' && makesCandidates ? 'rc' : ''
    })
  }
  // Runs that would create different tags cannot see each other, so a pre-release's run never overlaps a release's on main.
  const mayOverlap = (a, b) => a.branch !== b.branch || (a.bump === b.bump && a.prerelease === b.prerelease)
  const startRuns = () => {
    const runs = []
    for (let tries = pick([1, 1, 2, 3]); tries > 0 && waiting.length > 0; tries--) {
      const at = Math.floor(next() * waiting.length)
      if (runs.every((other) => mayOverlap(other, waiting[at]))) runs.push(...waiting.splice(at, 1))
    }
    steps.push({ runs })
  }
  const moves = {
    main: () => push('main', commit([tips.main], anyType())),
    maintain: () => push('1.2.x', commit([tips['1.2.x']], pick(['fix', 'fix', 'docs']))),
    topic() {
      const earlier = steps.filter((step) => step.push === 'main').map((step) => step.commit)
      const topic = commit([commit([pick(earlier.slice(-3))], anyType())], anyType())
      push('main', commit([tips.main, topic]))
    },
    pick() {
      const [from, to] = pick([
        ['main', '1.2.x'],
        ['1.2.x', 'main']
      ])
      const held = changesIn(commits, tips[to])
      const original = pick(
        [...historyOf(commits, tips[from])].filter(
          (at) => commits[at][2].startsWith('fix') && !held.has(commits[at][2])
        )
      )
      if (original === undefined) return
      const [date, , message, , written = date] = commits[original]
      push(to, commits.push([START + commits.length * HOUR, [tips[to]], message, undefined, written]) - 1)
    },
    forward: () =>
      !historyOf(commits, tips.main).has(tips['1.2.x']) && push('main', commit([tips.main, tips['1.2.x']])),
    candidates() {
      if (makesCandidates) {
        schedule({ branch: 'main', commit: tips.main, bump: 'release', prerelease: pick(['', 'rc']) })
      }
      makesCandidates = !makesCandidates
    }
  }

  commit([], 'feat')
  push('main', commit([0], 'feat'))
  for (let left = pushes; left > 0; left--) {
    moves[
      pick([
        'main',
        'main',
        'maintain',
        'maintain',
        'topic',
        'pick',
        'pick',
        'forward',
        'forward',
        'candidates'
      ])
    ]()
    while (waiting.length > 0 && next() < 0.4) startRuns()
  }
  while (waiting.length > 0) startRuns()
  return { commits, steps, tips, branches: ['main', '1.2.x'], defaultBranch: 'main', faultsOf }
}

export function historyOf(commits, tip) {
  const found = new Set([tip])
  for (const commit of found) for (const parent of commits[commit][1]) found.add(parent)
  return found
}

/** Each change has a message of its own, which its picks keep. */
export function changesIn(commits, tip) {
  return new Set([...historyOf(commits, tip)].map((commit) => commits[commit][2]))
}

/** The broken promises. `tags` are `{ name, commit }`; `results` has `{ run, step, created, error }` for each run. */
export function faultsOf({ commits, tips }, tags, results) {
  const histories = commits.map((_, commit) => historyOf(commits, commit))
  const changes = commits.map((_, commit) => changesIn(commits, commit))
  const levelBetween = (low, high) =>
    Math.max(
      0,
      ...[...changes[high]]
        .filter((change) => !changes[low].has(change))
        .map((change) => LEVELS[change.split(':')[0]] ?? 0)
    )
  const within = (commit) =>
    tags.filter((tag) => histories[commit].has(tag.commit)).sort((a, b) => semver.rcompare(a.name, b.name))
  const faults = []

  for (const tag of tags.filter(({ name }) => name !== FIRST_TAG.name)) {
    const others = within(tag.commit).filter((other) => other !== tag)
    const higher = others.find((other) => other.commit !== tag.commit && semver.gt(other.name, tag.name))
    if (higher) faults.push(`${tag.name} comes after ${higher.name}`)
    const lower = others.filter((other) => semver.lt(other.name, tag.name))
    const promotes = semver.prerelease(lower[0].name) && !semver.prerelease(tag.name)
    if (!promotes && levelBetween(lower[0].commit, tag.commit) === 0) {
      faults.push(`${tag.name} has nothing new`)
    }
    const release = lower.find(({ name }) => !semver.prerelease(name))
    const right = semver.inc(
      release.name,
      ['patch', 'patch', 'minor', 'major'][levelBetween(release.commit, tag.commit)]
    )
    if (semver.coerce(tag.name).version !== right) faults.push(`${tag.name} should be ${right}`)
  }
  for (const [branch, tip] of Object.entries(tips)) {
    if (levelBetween(within(tip)[0].commit, tip) > 0) {
      faults.push(`${branch} has a change that is not released`)
    }
  }
  return [...faults, ...faultsOfRuns(tags, results)]
}

/** No run may fail, and each tag is reported by the one run that made it. */
export function faultsOfRuns(tags, results) {
  const faults = []
  for (const result of results) {
    const { run, step, created, error } = result
    const label = `the run of ${run.branch} at ${run.commit}`
    if (error) faults.push(`${label} failed: ${error}`)
    if (!created) continue
    if (!tags.some(({ name, commit }) => name === created && commit === run.commit)) {
      faults.push(`${label} claims ${created}`)
    }
    const isRerun = results.some(
      (other) => other !== result && other.run === run && (other.step < step || other.created)
    )
    if (isRerun) faults.push(`${label} created ${created} in a rerun`)
  }
  if (results.filter(({ created }) => created).length !== tags.length - 1) {
    faults.push('a tag was made that no run reported')
  }
  return faults
}
