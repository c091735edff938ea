import { execFileSync } from 'node:child_process'
import { once } from 'node:events'
import { readdirSync, readFileSync, symlinkSync } from 'node:fs'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { Worker } from 'node:worker_threads'
import { constants, deflateSync } from 'node:zlib'
import { expect, test } from '@jest/globals'
import { seeded } from '../../support/arbitraries.js'
import { git } from '../../support/git.js'
import { START } from '../../support/history.js'
import { MERGED } from '../../support/hosting.js'
import { PROJECT } from '../../support/product.js'
import { unpackLayouts } from '../../support/recorded-layouts.js'
import { bareRepository, commitFiles, newFolder, workTree, writeFiles } from '../../support/scratch.js'
import { makeKey } from '../../support/ssh-keys.js'

// A thread cannot use jest's loader, so it gets the source compiled.
const compiled = newFolder()
execFileSync(
  process.execPath,
  [join(PROJECT, 'node_modules/typescript/bin/tsc'), '--noCheck', '--outDir', compiled],
  { cwd: PROJECT }
)
writeFiles(compiled, { 'package.json': '{"type":"module"}' })
symlinkSync(join(PROJECT, 'node_modules'), join(compiled, 'node_modules'))

const commits = [...MERGED.commits, [START + 99_999, [8, 9, 5]]].map(([date, parents]) => [
  date,
  parents,
  'the same words '.repeat(20)
])
const { dir } = bareRepository(
  { commits, refs: [...MERGED.refs, { name: 'refs/heads/octopus', commit: 10 }] },
  { pack: true }
)
git(dir, ['commit-graph', 'write', '--reachable'])
const bytesOf = (args, more) => git(dir, args, { encoding: 'buffer', ...more })
const filesIn = (folder, ending) =>
  readdirSync(folder)
    .filter((name) => name.endsWith(ending))
    .map((name) => readFileSync(join(folder, name)))
const commit = bytesOf(['cat-file', 'commit', 'octopus'])

const tree = workTree()
const indexAfter = (...args) => (git(tree, args), readFileSync(join(tree, '.git/index')))
const indexes = [
  indexAfter('status'),
  indexAfter('update-index', '--index-version=4'),
  indexAfter('update-index', '--split-index')
]
commitFiles(tree, { file: 'changed' })

const SAMPLES = {
  pack: [[], ['--delta-base-offset']].map((flags) =>
    bytesOf(['pack-objects', '--all', '--stdout', '--no-reuse-object', ...flags], { input: '' })
  ),
  'pack index': filesIn(join(dir, 'objects/pack'), '.idx'),
  delta: [Buffer.of(0xc8, 1, 53, 0x91, 10, 40, 3, 97, 98, 99, 0x90, 10)],
  inflate: [{ level: 0 }, { strategy: constants.Z_FIXED }, {}].map((options) => deflateSync(commit, options)),
  index: [...indexes, indexAfter('status')],
  reftable: filesIn(join(unpackLayouts(), 'reftable-main/.git/reftable'), '.ref'),
  'commit-graph': filesIn(join(dir, 'objects/info'), 'commit-graph'),
  'pkt-line': [
    bytesOf(['upload-pack', '--stateless-rpc', '.'], {
      input: '0014command=ls-refs\n00010009peel\n000csymrefs\n0000',
      env: { GIT_PROTOCOL: 'version=2' }
    })
  ],
  'pack reply': [
    bytesOf(['upload-pack', '--stateless-rpc', '.'], {
      input: `0012command=fetch\n00010032want ${git(dir, ['rev-parse', 'main'])}\n0009done\n0000`,
      env: { GIT_PROTOCOL: 'version=2' }
    })
  ],
  'packed-refs': filesIn(dir, 'packed-refs'),
  tag: [bytesOf(['cat-file', 'tag', 'v1.0.0'])],
  commit: [commit],
  'commit header': [commit],
  tree: [bytesOf(['cat-file', 'tree', 'main^{tree}'])],
  config: ['[a "b\\"c"]\nkey = "x y" \\\n z ; comment\n[d.e]flag\n'],
  revision: ['v1.0-3-gabc1234~2^2^{commit}:dir/file', 'abcd^{}'],
  pattern: ['v[!a-z[:digit:]\\]]*/**/?.\\*é'],
  pathspec: [':(glob,icase,exclude)a/../b/**', ':!/x'],
  'signing key': [makeKey('-t', 'ed25519'), makeKey('-t', 'rsa', '-b', '1024')].map(({ text }) =>
    Buffer.from(text.replace(/-----.*-----/g, ''), 'base64')
  ),
  'push report': [
    '000eunpack ok\n0013ok refs/tags/v\n0000',
    '0009\x02why\n002d\x01000eunpack ok\n0016ng refs/tags/v no\n00000000'
  ],
  'tag format': [
    '%(refname:lstrip=-1)%%%0a%(*taggerdate:format:%F %-d)',
    '%(contents:lines=2) %(subject:sanitize)\n\n'
  ],
  'bump rules': ['refactor = patch\n"#major" = major\n* = none'],
  'commit message': [
    'Revert "a"\n\nThis reverts commit 1111111.\fMerge b\n\na\f[A-1] ✨ feat(x)!: c #12\n\nRelease-As: 2.0.0',
    `Squashed commit of the following:\n\n${bytesOf(['log', '-2', 'octopus'])}`,
    'Rework\n\n* fix: a\n~~~\nb\n~~~\n<details>\n</details>\nBREAKING CHANGE: c\nd\nRefs: #1'
  ],
  'archival file': [
    `node: ${'a'.repeat(40)}\nnode-date: 2026-01-02T03:04:05+01:00\ndescribe-name: v1.2.3-4-gaaaaaaa\n`
  ],
  packages: ['api/ packages/api :!*.md\nweb@ packages/web'],
  version: ['app-v1.2.3-rc.1+build.7', '1.0a1.post2.dev3']
}

test.each(Object.keys(SAMPLES))(
  "mutated %s input gives an answer or milepost's own error",
  async (target) => {
    const { seed, numRuns } = seeded(['pack', 'signing key'].includes(target) ? 400 : 2000)
    const workerData = {
      build: pathToFileURL(compiled).href,
      target,
      samples: SAMPLES[target],
      seed,
      runs: numRuns
    }
    const worker = new Worker(join(PROJECT, '__tests__/git/formats/fuzz-worker.js'), {
      workerData,
      resourceLimits: { maxOldGenerationSizeMb: 128 }
    })
    try {
      expect(await once(worker, 'message', { signal: AbortSignal.timeout(120_000) })).toEqual([[]])
    } finally {
      await worker.terminate()
    }
  }
)
