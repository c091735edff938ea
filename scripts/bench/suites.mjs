import { existsSync, mkdirSync, rmSync, symlinkSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { git } from '../../__tests__/support/git.js'
import { race, ROOT } from './measure.mjs'

export const ACTION_FLAGS = ['--tags', '--always', '--abbrev=7']
const emptyNode = {
  name: 'an empty Node process',
  commands: [[process.execPath, join(ROOT, 'scripts/bench/empty.cjs')]]
}

export function theAction(workspace, { scratch }, env) {
  const files = { GITHUB_OUTPUT: join(scratch, 'output'), GITHUB_STEP_SUMMARY: join(scratch, 'summary') }
  return {
    name: 'the Action',
    commands: [[process.execPath, join(ROOT, 'dist/index.js')]],
    env: { GITHUB_WORKSPACE: workspace, ...files, ...env },
    before: () => Object.values(files).forEach((file) => writeFileSync(file, '')),
    answerIn: (log) => /^describe: (.*)$/m.exec(log)[1]
  }
}

/** A repository with the packs and refs of another, and no commit-graph. The other is only read. */
export function borrow(path, dir) {
  const gitDir = git(path, ['rev-parse', '--path-format=absolute', '--git-common-dir'])
  mkdirSync(dir, { recursive: true })
  git(dir, [
    'init',
    '--quiet',
    '--bare',
    '--template=',
    `--object-format=${git(path, ['rev-parse', '--show-object-format'])}`
  ])
  for (const name of [
    'pack',
    ...Array.from({ length: 256 }, (_, byte) => byte.toString(16).padStart(2, '0'))
  ]) {
    rmSync(join(dir, 'objects', name), { recursive: true, force: true })
    if (existsSync(join(gitDir, 'objects', name))) {
      symlinkSync(join(gitDir, 'objects', name), join(dir, 'objects', name))
    }
  }
  const tags = git(path, ['for-each-ref', '--format=%(objectname) %(refname)', 'refs/tags'])
  writeFileSync(join(dir, 'packed-refs'), tags && `${tags}\n`)
  git(dir, ['update-ref', 'HEAD', git(path, ['rev-parse', 'HEAD'])])
  git(dir, ['pack-refs', '--all'])
}

/** A long walk, without and with a commit-graph, and the Action on the same full clone. */
export async function localSuite(title, dir, settings) {
  const flags = ['describe', '--always', `--match=${settings.match}`]
  const rivals = [
    { name: 'git describe', commands: [['git', ...flags]], cwd: dir },
    {
      name: 'milepost describe',
      commands: [[process.execPath, join(ROOT, 'dist/cli/index.js'), ...flags]],
      cwd: dir
    },
    emptyNode
  ]
  await race(`${title}: describe --match=${settings.match}`, rivals, settings)
  git(dir, ['commit-graph', 'write', '--reachable'])
  await race(`${title}: the same, with a commit-graph`, rivals, settings)
  rmSync(join(dir, 'objects/info/commit-graph'))
  await actionSuite(title, dir, settings)
}

export function actionSuite(title, dir, settings) {
  const rival = { name: 'git describe', commands: [['git', 'describe', ...ACTION_FLAGS]], cwd: dir }
  return race(`${title}: the Action on a full clone`, [emptyNode, theAction(dir, settings), rival], settings)
}

/** What reading the messages costs. `bump: patch` reads none, and comes first, so the second row shows the ratio. */
export function bumpSuite(title, dir, settings) {
  const contenders = ['patch', 'auto'].map((bump) => ({
    ...theAction(dir, settings, { INPUT_BUMP: bump }),
    name: `the Action with bump: ${bump}`
  }))
  return race(`${title}: bump: auto against bump: patch`, contenders, settings)
}

/** `milepost init` in a clone of `dir`, which gets the manifests of an npm workspace with so many packages. */
export function initSuite(title, dir, packages, settings) {
  const cwd = join(settings.scratch, 'workspace')
  git(settings.scratch, ['clone', '--quiet', dir, cwd])
  writeFileSync(join(cwd, 'package.json'), JSON.stringify({ private: true, workspaces: ['packages/*'] }))
  for (let index = 0; index < packages; index++) {
    const manifest = { name: `p${index}`, version: '1.0.0' }
    writeFileSync(join(cwd, `packages/p${index}/package.json`), JSON.stringify(manifest))
  }
  git(cwd, ['add', '.'])
  git(cwd, ['commit', '--quiet', '--message=build: add the manifests'])
  const commands = [[process.execPath, join(ROOT, 'dist/cli/index.js'), 'init']]
  const after = () => rmSync(join(cwd, '.milepost.yml'))
  return race(`${title}: init`, [emptyNode, { name: 'milepost init', commands, cwd, after }], settings)
}
