import { spawnSync } from 'node:child_process'
import { expect, test } from '@jest/globals'
import pep440 from '@renovatebot/pep440'
import fc from 'fast-check'
import semver from 'semver'
import { version } from '../../../src/index.js'
import { historyArbitrary, seeded } from '../../support/arbitraries.js'
import { git, gitLines } from '../../support/git.js'
import { lightweight, line, taggedLine } from '../../support/history.js'
import { at } from '../../support/product.js'
import { testWith } from '../../support/programs.js'
import { bareRepository } from '../../support/scratch.js'

const RISING = [
  'v0.1.0',
  'v0.1.1',
  'v0.2.0-alpha.1',
  'v0.2.0-beta.2',
  'v0.2.0-rc.1',
  'v0.2.0-rc.10',
  'v0.2.0',
  '1.0.0rc1',
  'v1.0',
  'v10.0.0'
]

test("the base and the distance are what git's plumbing gives", () => {
  const nameOf = (nth, kind) => (kind % 7 === 0 ? `other-${nth}` : `v${kind % 5}.${nth}.0`)
  return fc.assert(
    fc.asyncProperty(
      historyArbitrary({ mostTags: 8, nameOf }),
      fc.boolean(),
      async (history, firstParent) => {
        const { dir, ids } = bareRepository(history)
        // With generation numbers, git's own answers do not depend on the clocks.
        const report = await version({ ...at(dir), firstParent })
        git(dir, ['commit-graph', 'write', '--reachable'])
        const flags = firstParent ? ['--first-parent'] : []
        const historyOf = (revision) => gitLines(dir, ['rev-list', ...flags, revision])
        const own = historyOf('HEAD')
        const commitOf = (name) => ids[history.refs.find((ref) => ref.name === `refs/tags/${name}`).commit]
        const reachable = gitLines(dir, ['tag', '--merged', 'HEAD', 'v*']).filter((name) =>
          own.includes(commitOf(name))
        )
        const mostRecent = reachable.length
          ? gitLines(dir, ['merge-base', '--independent', ...reachable.map(commitOf)])
          : []
        const [base = ''] = semver.rsort(reachable.filter((name) => mostRecent.includes(commitOf(name))))
        const below = base ? historyOf(base) : []
        expect([report.versionTag, report.versionDistance]).toEqual([
          base,
          own.filter((id) => !below.includes(id)).length
        ])
        // Git's range is itself inexact where many commits share a date with a wrong clock among them.
        if (new Set(history.commits.map(([date]) => date)).size > history.commits.length / 2) {
          expect(String(report.versionDistance)).toBe(
            git(dir, ['rev-list', '--count', ...flags, base ? `${base}..HEAD` : 'HEAD'])
          )
        }
      }
    ),
    seeded(50)
  )
})

const has = (program) => spawnSync(program, ['--version']).status === 0
const JUDGES = {
  version: (pairs) => pairs.map(([low, high]) => semver.lt(low, high)),
  pep440: (pairs) => pairs.map(([low, high]) => pep440.lt(low, high)),
  deb(pairs) {
    const script =
      'while read -r low high; do dpkg --validate-version "$high" && dpkg --compare-versions "$low" lt "$high"; echo $?; done'
    const { stdout } = spawnSync('sh', ['-c', script], {
      input: pairs.map((pair) => `${pair.join(' ')}\n`).join(''),
      encoding: 'utf8'
    })
    return stdout
      .trim()
      .split('\n')
      .map((status) => status === '0')
  },
  rpm(pairs) {
    const flags = pairs.flatMap(([low, high]) => ['--eval', `%{lua:print(rpm.vercmp("${low}", "${high}"))}`])
    return spawnSync('rpm', flags, { encoding: 'utf8' })
      .stdout.trim()
      .split('\n')
      .map((order) => order === '-1')
  }
}
const NEEDS = { deb: 'dpkg', rpm: 'rpm' }

/** For each commit and each of its parents, their two reports. */
async function stepsOf(history, options) {
  const { dir, ids } = bareRepository(history, { withFiles: false, pack: true })
  const reports = []
  for (const id of ids) reports.push(await version({ ...at(dir), commitIsh: id, ...options }))
  return history.commits.flatMap(([, parents], index) =>
    parents.map((parent) => [reports[parent], reports[index]])
  )
}

const steps = []
for (const history of fc.sample(
  historyArbitrary({ most: 25, mostTags: RISING.length, nameOf: (nth) => RISING[nth] }),
  seeded(20)
)) {
  steps.push(...(await stepsOf(history)))
}
const PYTHON = [
  '1.0.dev1',
  '1.0a0.dev2',
  '1.0a1.dev9',
  '1.0a1',
  '1.0b1',
  '1.0rc1.dev5',
  '1.0rc1',
  '1.0rc1.post1',
  '1.0',
  '1.0.post1.dev1',
  '1.0.post1',
  '1.0.post10',
  '1.0.1'
]
const pythonSteps = await stepsOf(
  line(
    PYTHON.length + 1,
    PYTHON.map((name, index) => lightweight(name, index))
  )
)

/** Rising tags. Commits lie between them, except where a post-release follows: PEP 440 has no room there. */
const SERIES = [
  'R_1_9_0 . R_1_10_BETA1 . R_1_10_RC1 . R_1_10_0 . R_1_10_1 . R_2_BETA1 . R_2_0 .',
  'v2.4.1.0 . v2.4.1.1 . v2.4.1.2-beta.1 . v2.4.1.2-rc.1 . v2.4.1.2 . v2.4.1.10 . v2.4.2.0-rc.1 . v2.4.2.0 . v2.4.2.1 . v2.5 .',
  '4.9.0.GA . 5.0.0.Alpha1 . 5.0.0.Beta2 . 5.0.0.M1 . 5.0.0.M2 . 5.0.0.M10 . 5.0.0.CR1 . 5.0.0.Final 5.0.0.SP1 . 5.0.0.SP2 . 5.0.1.RELEASE .',
  '2031.04.09 2031.04.09-1 . 2031.04.09-2 . 2031.04.09-10 . 2031.04.10 . 2031.12.01 .',
  'vm-20.0.2+9 . vm-21+35 . vm-21.0.1+12 vm-21.0.1.1+1 . vm-22+36 .'
]
const spelledSteps = []
for (const series of SERIES) {
  const rows = series.split(' ').flatMap((name) => (name === '.' ? ['', ''] : name))
  spelledSteps.push(...(await stepsOf(taggedLine(...rows))))
}

test('each tag in the series of unusual spellings is read', () => {
  const names = SERIES.flatMap((series) => series.split(' ')).filter((name) => name !== '.')
  expect([...new Set(spelledSteps.flat().map(({ versionTag }) => versionTag))]).toEqual(names)
})

for (const [output, judge] of Object.entries(JUDGES)) {
  const testIfJudged = NEEDS[output] && !has(NEEDS[output]) ? test.skip : test
  const falling = (reports) => {
    const pairs = reports.map((pair) => pair.map((report) => report[output]))
    const verdicts = judge(pairs)
    return pairs.filter((_, index) => verdicts[index] !== true)
  }
  testIfJudged(`${output}: each commit's version is higher than those of its parents`, () => {
    expect(steps.length).toBeGreaterThan(200)
    expect(falling(steps)).toEqual([])
  })
  testIfJudged(`${output}: underscores, four numbers, Maven's words and dates keep their order`, () =>
    expect(falling(spelledSteps)).toEqual([])
  )
  testIfJudged(`${output}: tags in PEP 440's spelling keep their order`, () =>
    expect(falling(pythonSteps)).toEqual([])
  )
}

const MAVEN = [
  '-cp',
  '/usr/share/java/maven3-artifact.jar',
  'org.apache.maven.artifact.versioning.ComparableVersion'
]

testWith('java', MAVEN)(
  "maven: Maven's own comparison never sees it fall, and sees it rise at each tag",
  async () => {
    const spaced = (names) => taggedLine(...names.split(' ').flatMap((name) => [name, '', '']))
    const candidates = spaced(
      'v1.0.0 v1.0.1-rc.0 v1.0.1-rc.1 v1.0.1-rc.10 v1.0.1 v1.1.0-beta v1.1.0-beta.1 1.1.0rc1 v1.1.0 v1.1.1-rc.1'
    )
    const reports = [
      ...steps,
      ...(await stepsOf(candidates, { prerelease: 'rc' })),
      ...(await stepsOf(spaced('4.0.0.GA 5.0.0.M1 5.0.0.M2 5.0.0.CR1 5.0.0.CR2 5.0.0.Final 5.0.2.1 5.0.2.2')))
    ]
    const { stdout } = spawnSync('java', [...MAVEN, ...reports.flat().map(({ maven }) => maven)], {
      encoding: 'utf8'
    })
    const verdicts = [...stdout.matchAll(/^ +\S+ (<|==|>) \S+$/gm)].filter((_, index) => index % 2 === 0)
    expect(verdicts).toHaveLength(reports.length)
    const isWrong = ([text, sign], index) =>
      sign === '>' ||
      (sign === '==' && (reports[index].some(({ changed }) => !changed) || !text.includes('SNAPSHOT')))
    expect(verdicts.filter(isWrong).map(([text]) => text)).toEqual([])
  }
)

test("numeric: each commit's version is higher than those of its parents", () => {
  const isAbove = (low, high) => low.localeCompare(high, 'en', { numeric: true }) < 0
  const pairs = [...steps, ...spelledSteps, ...pythonSteps].map((pair) => pair.map(({ numeric }) => numeric))
  expect(pairs.filter(([low, high]) => !/^\d+(\.\d+){3}$/.test(high) || !isAbove(low, high))).toEqual([])
})

test('a label is valid in every spelling, and leaves the order alone', async () => {
  const { dir } = bareRepository(taggedLine('v1.0.0', '', '', 'v1.0.1'))
  const reportAt = (commitIsh, label) => version({ ...at(dir), commitIsh, label })
  const [plain, release] = [await reportAt('main~2'), await reportAt('main', 'x')]
  const labels = [
    '007',
    '0',
    'a-007',
    'Feature/JIRA_12..x',
    '--',
    '日本語',
    '中文',
    `${'long/'.repeat(30)}a`,
    `${'long/'.repeat(30)}b`
  ]
  const labelled = []
  for (const label of labels) labelled.push(await reportAt('main~1', label))
  expect(new Set(labelled.map(({ prerelease }) => prerelease)).size).toBe(labels.length)
  for (const report of labelled) {
    expect([semver.valid(report.slug), pep440.valid(report.pep440), report.slug.length < 70]).toEqual([
      report.slug,
      report.pep440,
      true
    ])
  }
  for (const [output, judge] of Object.entries(JUDGES).filter(([name]) => !NEEDS[name] || has(NEEDS[name]))) {
    const pairs = labelled.flatMap((report) => [
      [plain[output], report[output]],
      [report[output], release[output]]
    ])
    expect(judge(pairs)).toEqual(pairs.map(() => true))
  }
})
