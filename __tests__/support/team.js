// A seeded team, and an oracle for its tags. The oracle knows only commits, tags and SemVer: it shares no code with milepost.
import semver from 'semver'
import { random } from './history.js'
import { highestLevelBetween, levelBetween } from './team-oracle.js'
import { TeamRepository } from './team-repository.js'

export { LEVELS } from './team-repository.js'
export const FIRST_TAG = { name: 'v1.2.0', commit: 0 }
const RELEASING_BRANCHES = ['main', '1.2.x']
const COMMON_TITLES = { fix: 'fix: typo', feat: 'feat: more options' }

/**
 * The team pushes to main and to the maintenance branch 1.2.x, merges topics, merges forward, and in some periods makes
 * release candidates, which it then promotes. It squashes or merges a long-lived dev into main, and merges main back.
 * On all three branches it picks and reverts. A step is `{ push, commit }`, or `{ runs }` that go side by side.
 * The run for each push to main or 1.2.x comes at some later step, and some come twice. `made` names the kinds of move.
 */
export function teamScript(seed, pushes) {
  const next = random(seed)
  const pick = (items) => items[Math.floor(next() * items.length)]
  const repository = new TeamRepository()
  const { commits, records } = repository
  const [steps, waiting, made] = [[], [], new Set()]
  const tips = { main: 0, '1.2.x': 0, dev: 0 }
  let makesCandidates = false
  let isAfterRevert = false

  const change = (tip, type) => {
    const title = (next() < 0.2 && COMMON_TITLES[type]) || `${type}: change ${commits.length}`
    if ([...records[tip].tree].some((held) => held.title === title)) {
      made.add('a change with the title of another')
    }
    return repository.change(tip, title)
  }
  const anyType = () => pick(['fix', 'fix', 'fix', 'feat', 'feat', 'docs', 'docs', 'feat!'])
  const between = (branch, tip) => repository.between(tips[branch], tip).map((at) => records[at])
  const schedule = (run) => waiting.push(run, ...(next() < 0.3 ? [run] : []))
  const push = (branch, tip) => {
    // Suppose that the run for a revert finds nothing, and only then the run for the reverted change tags it. No tag is
    // wrong, but the revert waits for the next release. The oracle wants nothing left over, so runs do not overtake a revert.
    const hasRevert = between(branch, tip).some(({ mentions }) => mentions.some(({ undoes }) => undoes))
    while ((hasRevert || isAfterRevert) && waiting.length > 0) startRuns()
    isAfterRevert = hasRevert
    tips[branch] = tip
    steps.push({ push: branch, commit: tip })
    if (!RELEASING_BRANCHES.includes(branch)) return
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
  // The first two commits stay, so that main is always a minor ahead of 1.2.x, and the two never want the same tag.
  const movable = (branch) => [...records[tips[branch]].history].filter((commit) => commit > 1)
  const suits = (branch, added) => branch !== '1.2.x' || added.every(({ level }) => level < 2)
  const isPick = ({ source, original }) => source !== original
  /**
   * If both sides added a change and only the other side reverted it, git's merge keeps it. The messages would then tell
   * of a revert that never reached main's files, so the team does not make that merge.
   */
  const canMerge = (other) => {
    const incoming = repository.between(tips.main, other)
    const merged = repository.treeAfterMerge(tips.main, other)
    const isLost = (removed) => merged.has(removed) && !records[other].tree.has(removed)
    return incoming.length > 0 && !incoming.some((commit) => records[commit].removed.some(isLost))
  }
  const squash = (other) => {
    const merged = [...repository.treeAfterMerge(tips.main, other)]
    const hasNews = merged.some((held) => held.level > 0 && !records[tips.main].tree.has(held))
    if (!hasNews || !canMerge(other)) return
    const [kind, commit] =
      next() < 0.5
        ? ['a squash by git', repository.squashByGit(tips.main, other)]
        : [
            'a squash on GitHub',
            repository.squashOnGitHub(tips.main, other, pick(['Dev', 'release: spring']))
          ]
    const { mentions } = records[commit]
    made.add(kind)
    if (mentions.some(isPick)) made.add(`a pick inside ${kind}`)
    if (mentions.some(({ undoes }) => undoes)) made.add(`a revert inside ${kind}`)
    push('main', commit)
  }
  const pickInto = (branch, candidates) => {
    const tip = tips[branch]
    const commit = pick(
      candidates.filter((at) => repository.canPick(tip, at) && suits(branch, records[at].added))
    )
    if (commit === undefined) return
    const namesOrigin = next() < 0.5
    made.add(namesOrigin ? 'a pick with -x' : 'a pick without -x')
    if (records[commit].removed.length > 0) made.add('a pick of a revert')
    else if (records[tip].history.has(commit)) made.add('a pick after a revert')
    push(branch, repository.pick(tip, commit, namesOrigin))
  }
  const revertOn = (branch, candidates) => {
    const tip = tips[branch]
    const commit = pick(candidates.filter((at) => repository.canRevert(tip, at)).slice(-3))
    if (commit === undefined) return
    // GitHub has no button for a squash that git made, because that had no pull request.
    const namesTarget = next() < 0.5 || commits[commit][2].includes('Squashed commit')
    const how = namesTarget ? 'by git' : 'on GitHub'
    made.add(`a revert ${how}`)
    if (repository.isSquash(commit)) made.add('a revert of a squash')
    else if (records[commit].removed.length > 0) made.add(`a revert of a revert ${how}`)
    push(branch, repository.revert(tip, commit, namesTarget))
  }
  const anyBranch = () => pick(['main', 'main', 'main', '1.2.x', 'dev'])
  const moves = {
    main: () => push('main', change(tips.main, anyType())),
    maintain: () => push('1.2.x', change(tips['1.2.x'], pick(['fix', 'fix', 'docs']))),
    develop: () => push('dev', change(tips.dev, anyType())),
    topic() {
      const earlier = steps.filter((step) => step.push === 'main').map((step) => step.commit)
      const topic = change(change(pick(earlier.slice(-3)), anyType()), anyType())
      push('main', repository.merge(tips.main, topic))
    },
    pick() {
      const to = pick(Object.keys(tips))
      pickInto(
        to,
        Object.keys(tips)
          .filter((from) => from !== to)
          .flatMap(movable)
      )
    },
    revert() {
      const branch = anyBranch()
      revertOn(branch, movable(branch))
    },
    bringBack() {
      const branch = anyBranch()
      if (next() < 0.5) pickInto(branch, movable(branch))
      else {
        revertOn(
          branch,
          movable(branch).filter((commit) => records[commit].removed.length > 0)
        )
      }
    },
    forward: () => canMerge(tips['1.2.x']) && push('main', repository.merge(tips.main, tips['1.2.x'])),
    squashDev() {
      moves.develop()
      squash(tips.dev)
      if (next() < 0.5) moves.mergeBack()
    },
    mergeBack() {
      if (repository.between(tips.dev, tips.main).length === 0) return
      made.add('a merge of main into dev')
      push('dev', repository.merge(tips.dev, tips.main))
    },
    mergeDev() {
      if (!canMerge(tips.dev)) return
      const incoming = repository.between(tips.main, tips.dev)
      const mentions = movable('dev').flatMap((commit) =>
        repository.isSquash(commit) ? records[commit].mentions : []
      )
      for (const { isBullet } of mentions.filter(({ source }) => incoming.includes(source))) {
        made.add(`a merge of dev after a squash ${isBullet ? 'on GitHub' : 'by git'} was merged back`)
      }
      push('main', repository.merge(tips.main, tips.dev))
    },
    candidates() {
      if (makesCandidates) {
        schedule({ branch: 'main', commit: tips.main, bump: 'release', prerelease: pick(['', 'rc']) })
      }
      makesCandidates = !makesCandidates
    }
  }

  const often = ['main', 'maintain', 'pick', 'revert', 'bringBack', 'forward', 'squashDev', 'mergeDev']
  const choices = [...Object.keys(moves), ...often, 'pick']

  push('main', repository.change(repository.change(undefined, 'feat: start'), 'feat: change 1'))
  for (let left = pushes; left > 0; left--) {
    moves[pick(choices)]()
    while (waiting.length > 0 && next() < 0.4) startRuns()
  }
  while (waiting.length > 0) startRuns()
  return { commits, records, steps, tips, made, branches: Object.keys(tips), defaultBranch: 'main', faultsOf }
}

export function historyOf(commits, tip) {
  const found = new Set([tip])
  for (const commit of found) for (const parent of commits[commit][1]) found.add(parent)
  return found
}

/** For histories with no squash or revert, where each change has a message of its own, which its picks keep. */
export function changesIn(commits, tip) {
  return new Set([...historyOf(commits, tip)].map((commit) => commits[commit][2]))
}

/** The broken promises. `tags` are `{ name, commit }`; `results` has `{ run, step, created, error }` for each run. */
export function faultsOf({ records, tips }, tags, results) {
  const within = (commit) =>
    tags
      .filter((tag) => records[commit].history.has(tag.commit))
      .sort((a, b) => semver.rcompare(a.name, b.name))
  const faults = []

  for (const tag of tags.filter(({ name }) => name !== FIRST_TAG.name)) {
    const others = within(tag.commit).filter((other) => other !== tag)
    const higher = others.find((other) => other.commit !== tag.commit && semver.gt(other.name, tag.name))
    if (higher) faults.push(`${tag.name} comes after ${higher.name}`)
    const lower = others.filter((other) => semver.lt(other.name, tag.name))
    const promotes = semver.prerelease(lower[0].name) && !semver.prerelease(tag.name)
    if (!promotes && highestLevelBetween(records, lower[0].commit, tag.commit) === 0) {
      faults.push(`${tag.name} has nothing new`)
    }
    const release = lower.find(({ name }) => !semver.prerelease(name))
    // Versions only rise, so a pre-release's numbers stay even if the change that asked for them is reverted.
    const [least, most] = [levelBetween, highestLevelBetween].map((levelSince) => {
      const bumped = ({ name, commit }) =>
        semver.inc(name, ['patch', 'patch', 'minor', 'major'][levelSince(records, commit, tag.commit)])
      return semver.rsort([...new Set([release, lower[0]])].map(bumped))[0]
    })
    const { version } = semver.coerce(tag.name)
    const bumps = ['patch', 'minor', 'major'].map((bump) => semver.inc(lower[0].name, bump))
    const isAllowed = bumps.includes(version) && semver.gt(version, least) && semver.lte(version, most)
    if (version !== least && !isAllowed) faults.push(`${tag.name} should be ${least}`)
  }
  for (const branch of RELEASING_BRANCHES.filter((name) => name in tips)) {
    if (levelBetween(records, within(tips[branch])[0].commit, tips[branch]) > 0) {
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
