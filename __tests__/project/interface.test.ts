// Released names. Workflows, scripts and programs rely on them: add to these lists, and never remove.
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from '@jest/globals'
import { parse } from 'yaml'
import { inputsIn } from '../../src/options/read-inputs.js'
import { line } from '../support/history.js'
import { at, milepost, outputsOf, PROJECT } from '../support/product.js'
import { bareRepository } from '../support/scratch.js'

const words = (text) => text.trim().split(/\s+/)
const INPUTS = words(`
  path repo commit-ish token fetch config checkout-refs match exclude tags always all contains long exact-match
  first-parent candidates abbrev dirty broken default prefix paths packages package base release-line minimum bump calendar bump-rules notes prerelease label count-commits format images check-files create-tag
  dry-run tag-message signing-key tagger verify-tag allowed-signers export summary`)
const OUTPUTS = words(`
  describe tag distance sha short-sha exact dirty tag-message tag-date tags-at-commit commit-date commit-timestamp commit-count
  version major minor patch
  prerelease version-tag version-distance previous-tag is-release is-prerelease is-latest alias-tags changed pep440 pep440-public
  deb rpm go maven numeric slug docker-tags docker-labels formatted bump next-version next-tag notes tag-created packages changed-packages json`)
const COMMON_FLAGS = words('-C -c --git-dir --work-tree --repo --fetch -h --help --version')
const FLAGS = {
  version: [
    ...words('--output --json --explain'),
    ...INPUTS.filter((name) => !/^(token|signing-key|summary|export|repo|fetch)$/.test(name)).map(
      (name) => `--${name}`
    )
  ],
  describe: words(
    '--tags --all --always --long --first-parent --contains --match --exclude --abbrev --candidates --exact-match --dirty --broken --debug'
  ),
  tag: words(`
    --points-at --contains --no-contains --merged --no-merged --sort -i --ignore-case -n -l --list --with --without --format --omit-empty --column --color
    --create -a --annotate -m --message -F --file -e --edit --cleanup -s --sign -u --local-user -f --force --create-reflog
    -d --delete -v --verify`),
  'name-rev': words('--tags --refs --exclude --all --annotate-stdin --stdin --name-only --undefined --always')
}

for (const verb of ['next', 'notes', 'plan']) {
  FLAGS[verb] = FLAGS.version.filter((flag) => !['--create-tag', '--checkout-refs'].includes(flag))
}

const action = parse(readFileSync(join(PROJECT, 'action.yml'), 'utf8'))
const { dir } = bareRepository(line(1))

test('the inputs that action.yml declares are the ones that are read', () => {
  expect(Object.keys(action.inputs)).toEqual(INPUTS)
  expect(inputsIn('source', 'describe', 'version', 'action').map(({ name }) => name)).toEqual(INPUTS)
})

test('the outputs that action.yml declares are the ones that are set', async () => {
  expect(Object.keys(action.outputs)).toEqual(OUTPUTS)
  expect(Object.keys(await outputsOf(dir))).toEqual(OUTPUTS)
})

test.each(Object.keys(FLAGS))('the flags in `milepost %s --help`', async (command) => {
  const { status, stdout } = await milepost(dir, [command, '--help'])
  const listed = [...stdout.matchAll(/^ {2}(-[\w-]+)(?:, (--[\w-]+))?/gm)]
    .flatMap((found) => found.slice(1))
    .filter(Boolean)
  expect([status, listed.sort()]).toEqual([0, [...FLAGS[command], ...COMMON_FLAGS].sort()])
})

test("the library's exports, results and errors", async () => {
  const library = await import('../../dist/library/index.js')
  expect(Object.keys(library).sort()).toEqual([
    'MilepostError',
    'annotate',
    'createTag',
    'deleteTags',
    'describe',
    'nameRev',
    'tag',
    'verifyTags',
    'version'
  ])
  const camelCase = OUTPUTS.map((name) => name.replace(/-(.)/g, (_, letter) => letter.toUpperCase()))
  expect(Object.keys(await library.describe({ ...at(dir), always: true }))).toEqual(camelCase.slice(0, 7))
  expect(Object.keys(await library.version(at(dir))).sort()).toEqual(
    [...camelCase.slice(0, -1), 'explanation'].sort()
  )
  await expect(library.describe(at(dir))).rejects.toThrow(library.MilepostError)
  for (const options of [{ cwd: dir }, { tags: 'yes' }, { match: [1] }]) {
    await expect(library.version({ ...at(dir), ...options })).rejects.toMatchObject({ code: 'bad-input' })
  }
})
