import { describe, expect, test } from '@jest/globals'
import fc from 'fast-check'
import { version } from '../../../src/index.js'
import { historyArbitrary, seeded } from '../../support/arbitraries.js'
import { git } from '../../support/git.js'
import { annotated, branch, HOUR, lightweight, line, START } from '../../support/history.js'
import { startHosting } from '../../support/hosting.js'
import { at, milepost, onTerminal, outputsOf, runAction } from '../../support/product.js'
import { testWith } from '../../support/programs.js'

const { server, host } = await startHosting()

test("every checkout depth gives the full clone's outputs", () => {
  const histories = fc
    .constantFrom(24, 24, 2000)
    .chain((skewHours) =>
      historyArbitrary({ most: 110, skewHours, mostTags: 5, paths: ['a/f', 'b/f', 'b/g'] })
    )
  const options = fc.record(
    {
      tags: fc.boolean(),
      firstParent: fc.boolean(),
      candidates: fc.integer({ min: 1, max: 3 }),
      match: fc.constant('v1.[01].*'),
      paths: fc.constant('a'),
      bump: fc.constant('auto'),
      contains: fc.boolean(),
      notes: fc.boolean(),
      countCommits: fc.boolean(),
      base: fc.constant('highest'),
      commitIsh: fc.constant('main^0')
    },
    { requiredKeys: [] }
  )
  return fc.assert(
    fc.asyncProperty(
      histories,
      options,
      fc.integer({ min: 2, max: 15 }),
      fc.nat(20),
      async (history, given, deeper, back) => {
        const repo = host(history)
        const sha = repo.ids.at(-1 - (back % repo.ids.length))
        git(repo.dir, ['branch', 'old-main'])
        git(repo.dir, ['update-ref', 'HEAD', sha])
        const outputsAt = async (dir) => ({
          ...(await version({
            ...at(dir, { ...repo.env, GITHUB_WORKSPACE: dir }),
            ...given,
            fetch: dir === repo.dir ? 'never' : 'auto'
          })),
          explanation: undefined
        })
        const expected = await outputsAt(repo.dir)
        for (const depth of [1, deeper]) {
          expect(await outputsAt(await repo.checkOut(sha, { depth }))).toEqual(expected)
        }
      }
    ),
    seeded(12)
  )
})

test('50,000 commits in a line, a second apart', async () => {
  const tags = [lightweight('v1.0.0', 10), annotated('v2.0.0', 45_000), lightweight('v3.0.0', 49_989)]
  const repo = host(line(50_000, tags, 1), { withFiles: false })
  const [tip, tagged] = [await repo.checkOut(), await repo.checkOut('v3.0.0')]

  expect(await outputsOf(tip)).toMatchObject({ describe: repo.describe(), 'version-distance': '10' })
  const near = server.takeTraffic()
  expect(near.requests).toHaveLength(3)
  expect(near.bytes).toBeLessThan(10_000)

  expect((await milepost(tagged, [])).stdout).toBe('3.0.0\n')
  expect((await milepost(tagged, ['describe', '--tags'])).stdout).toBe('v3.0.0\n')
  expect(server.takeTraffic().requests.filter(({ text }) => text.includes('want '))).toEqual([])

  // Only previous-tag needs the ancestors of a tagged commit.
  expect(await outputsOf(tagged)).toMatchObject({ 'previous-tag': 'v2.0.0' })
  const far = server.takeTraffic()
  expect(far.requests.length).toBeLessThanOrEqual(12)
  expect(far.bytes).toBeLessThan(3_000_000)
})

test('when all commits are needed, none comes twice, and none that the checkout has', async () => {
  const repo = host(
    line(2000, [annotated('v1.0.0', 10), annotated('v2.0.0', 1990), annotated('v3.0.0', 1999)]),
    { withFiles: false }
  )
  const whole = await repo.checkOut('main~20', { depth: 0 })
  await outputsOf(await repo.checkOut('main~20'), { 'checkout-refs': true })
  expect(server.takeTraffic().bytes).toBeLessThan(
    git(repo.dir, ['pack-objects', '--all', '--stdout'], { encoding: 'buffer' }).length * 1.6
  )
  await outputsOf(whole, { 'checkout-refs': true })
  expect(server.takeTraffic().bytes).toBeLessThan(10_000)
  expect(git(whole, ['describe', 'v3.0.0~1'])).toMatch(/^v2.0.0-8-/)
})

test('a history in which every commit has the same date', async () => {
  const repo = host(line(2000, [annotated('v1.0.0', 1900)], 0), { withFiles: false })
  expect(await outputsOf(await repo.checkOut())).toMatchObject({ describe: repo.describe() })
  expect(server.takeTraffic().bytes).toBeLessThan(60_000)
})

test('a busy history of merged branches costs a small part of its commits, and no tree', async () => {
  const commits = [[START, []]]
  const mainline = [0]
  for (let merge = 1; merge <= 4000; merge++) {
    const date = START + merge * 6 * HOUR
    commits.push([date - HOUR, [mainline.at(-1 - Math.min((merge * 37) % 120, merge - 1))], 200])
    mainline.push(commits.push([date, [mainline.at(-1), commits.length - 1], 60]) - 1)
  }
  const repo = host(
    {
      commits,
      refs: [
        branch('main', commits.length - 1),
        annotated('v1.0.0', mainline[100]),
        annotated('v2.0.0', mainline[3900])
      ]
    },
    { withFiles: false }
  )
  expect(await outputsOf(await repo.checkOut())).toMatchObject({
    describe: repo.describe(),
    'version-distance': '200'
  })
  const { bytes, requests } = server.takeTraffic()
  expect(requests.length).toBeLessThanOrEqual(8)
  expect(bytes).toBeLessThan(450_000)
  for (const { text } of requests.slice(2)) expect(text).toContain('filter tree:0')
})

testWith('script')('a terminal shows progress and clears it; a pipe gets none', async () => {
  const dir = await host(line(30, [annotated('v1.0.0', 0)])).checkOut()
  const stdout = await onTerminal(dir, ['--output=tag'])
  expect(stdout).toMatch(/Downloading history: (\d+ commits?, )?[\d.]+ kB/)
  expect(stdout.endsWith('\r\x1b[Kv1.0.0\r\n')).toBe(true)
  expect((await milepost(dir, [])).stderr).toBe('')
})

describe('round trips', () => {
  /** Each merge brings a branch that began a few merges back. A release every 100 merges. */
  function merging(count) {
    const commits = [[START, []]]
    const mainline = [0]
    for (let merge = 1; merge <= count; merge++) {
      const date = START + merge * 6 * HOUR
      commits.push([date - HOUR, [mainline.at(-1 - Math.min(merge % 4, merge - 1))]])
      mainline.push(commits.push([date, [mainline.at(-1), commits.length - 1]]) - 1)
    }
    const tags = mainline.flatMap((commit, merge) =>
      merge % 100 === 0 ? annotated(`v1.${merge / 100}.0`, commit) : []
    )
    return { commits, refs: [branch('main', commits.length - 1), ...tags] }
  }
  const trafficOf = async (repo, run) => {
    const dir = await repo.checkOut()
    server.settings.delay = 150
    return [await run(dir), server.takeTraffic()]
  }

  test.each([
    ['a tag a few commits back', line(500, [annotated('v1.0.0', 495)]), 1],
    ['a tag far back on a line', line(900, [annotated('v1.0.0', 100), annotated('v1.1.0', 600)]), 2],
    ['merged branches', merging(470), 2],
    ['no tag', line(300), 2]
  ])(
    '%s: the Action has its answer in time, with four requests at most in flight',
    async (_, history, waits) => {
      const repo = host(history, { withFiles: false })
      const [outputs, traffic] = await trafficOf(repo, (dir) => outputsOf(dir))
      expect([outputs.describe, traffic.waits]).toEqual([repo.describe(), waits])
      expect(traffic.mostAtOnce).toBeLessThanOrEqual(4)
      expect(traffic.connections).toBeLessThanOrEqual(4)
    }
  )

  test('an old commit under many later tags costs little more than its own release did', async () => {
    const tags = Array.from({ length: 60 }, (_, minor) => annotated(`v1.${minor}.0`, minor * 50))
    const repo = host(line(3000, tags), { withFiles: false })
    const dir = await repo.checkOut('v1.20.0~10')
    server.settings.delay = 150
    const outputs = await outputsOf(dir)
    const { waits, bytes } = server.takeTraffic()
    expect(outputs).toMatchObject({ 'version-tag': 'v1.19.0', 'version-distance': '40' })
    expect(waits).toBeLessThanOrEqual(3)
    expect(bytes).toBeLessThan(40_000)
  })

  test('the command fetches only for what it prints', async () => {
    const repo = host(line(2000, [annotated('v1.0.0', 0), lightweight('v2.0.0-rc.1', 1950)]), {
      withFiles: false
    })
    const [{ stdout }, { waits, bytes }] = await trafficOf(repo, (dir) => milepost(dir, []))
    expect([stdout, waits]).toEqual([expect.stringMatching(/^2\.0\.0-rc\.1\.0\.dev\.49\+/), 2])
    expect(bytes).toBeLessThan(20_000)
  })

  test.each([
    ['refuses', (response) => response.writeHead(400).end()],
    ['fails at', (response) => response.writeHead(500).end()],
    ['sends nothing for', (response) => response.end()]
  ])('a server that %s a guess gets one request at a time, and the answer is the same', async (_, answer) => {
    const repo = host(merging(270), { withFiles: false })
    const dir = await repo.checkOut()
    server.settings.before = ({ text }, response) =>
      /have /.test(text) && !/deepen/.test(text) && (answer(response), true)
    expect(await runAction(dir)).toMatchObject({
      outputs: { describe: repo.describe(), 'version-distance': '140' },
      warnings: []
    })
  })
})
