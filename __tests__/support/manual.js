// Does what the manual shows: builds its drawn histories, and runs its workflows and commands on them.
// git-graph.js lists the comments that a drawn history may have.
import { chmodSync } from 'node:fs'
import { delimiter, join } from 'node:path'
import { afterAll, expect, test } from '@jest/globals'
import { parse } from 'yaml'
import { serveApi } from './api-server.js'
import { inputsOf, readGitGraph, wordsOf } from './git-graph.js'
import { git, gitEnv, gitLines, runProcess } from './git.js'
import { HOUR, line, START } from './history.js'
import { startHosting } from './hosting.js'
import { blocksOf, runnableBlocksOf } from './manual-pages.js'
import { COMMAND, NODE, runAction } from './product.js'
import { newFolder, writeFiles } from './scratch.js'
import { runWorkflow } from './workflow-runner.js'

export { blockOf, blocksOf } from './manual-pages.js'

const token = 'ghs_manual'
const blocksRun = new Set()

/** Call this last in a test file. manual.test.ts looks for these calls, so write each path as a literal. */
export function testThatEveryBlockRan(...starts) {
  test('every workflow, history and command on these pages was run, or is marked as not run', () => {
    const left = starts.flatMap(runnableBlocksOf).filter((block) => !blocksRun.has(block))
    expect(left.map(({ title, kind }) => `${title}: ${kind}`)).toEqual([])
  })
}

export const tagsAt = (repo, revision) => gitLines(repo.dir, ['tag', '--points-at', revision])

const datedAt = (seconds) => ({ GIT_AUTHOR_DATE: `${seconds} +0000`, GIT_COMMITTER_DATE: `${seconds} +0000` })

function settingsFor(block, notes) {
  if (notes.settings !== 'below') return block.settings
  const blocks = blocksOf(block.page)
  return blocks.slice(blocks.indexOf(block)).find(({ kind }) => kind === 'settings').text
}

function releasingBranches(block, notes) {
  const [workflow] = block.page ? blocksOf(block.page, 'workflow') : []
  const triggers = workflow && parse(workflow.text).on.push?.branches
  const globs = notes.releases === undefined ? (triggers ?? ['**']) : wordsOf(notes.releases)
  const patternOf = (glob) =>
    glob.replaceAll('.', '\\.').replace(/\*+/g, (stars) => (stars[1] ? '.*' : '[^/]*'))
  return new RegExp(`^(${globs.map(patternOf).join('|')})$`)
}

/** Makes one commit of a drawn history in the author's work tree. Fixed dates give the same ids in every run. */
function makeCommit(dir, { verb, branch, id, notes }, index, time, ids) {
  const run = (...args) => git(dir, args, { env: datedAt(time) })
  if (verb === 'merge') {
    run('merge', '--quiet', '--no-ff', '-m', id ?? `Merge branch '${branch}'`, branch)
  } else if (verb === 'cherry-pick') {
    run('cherry-pick', '-x', ids[id])
  } else {
    const scope = /^\w+\((.+?)\)/.exec(id)?.[1]
    const paths = wordsOf(notes.touches ?? `${scope ? `packages/${scope}` : 'src'}/file-${index}`)
    writeFiles(dir, Object.fromEntries(paths.map((path) => [path, `${index}\n`])))
    run('add', '--all')
    run('commit', '--quiet', '-m', id)
  }
  return run('rev-parse', 'HEAD')
}

function commandsOf({ kind, text }) {
  if (kind === 'sh') return [{ command: text }]
  return text
    .split(/^\$ /m)
    .slice(1)
    .map((part) => /^(?<command>(?:.*\\\n)*.*)\n(?<printed>[^]*)/.exec(part).groups)
}

/** Starts a stand-in for GitHub for one test file. `apiSettings` are those of `serveApi`. */
export async function startManual(apiSettings = {}) {
  const hosting = await startHosting()
  const api = await serveApi(hosting.root, { token, ...apiSettings })
  afterAll(api.close)
  const programs = newFolder()
  writeFiles(programs, { milepost: `#!/bin/sh\nexec '${NODE}' '${COMMAND}' "$@"\n` })
  chmodSync(join(programs, 'milepost'), 0o755)

  function eventEnv(repo, ref, sha, eventName = 'push', event = {}) {
    const folder = newFolder()
    writeFiles(folder, { event: JSON.stringify({ repository: { default_branch: 'main' }, ...event }) })
    return {
      ...repo.env,
      GITHUB_ACTIONS: 'true',
      GITHUB_API_URL: api.url,
      GITHUB_EVENT_NAME: eventName,
      GITHUB_EVENT_PATH: join(folder, 'event'),
      GITHUB_REF: ref,
      GITHUB_SHA: sha
    }
  }

  /** Runs the Action with `create-tag` for a push of that branch, with no checkout. */
  function release(repo, branch, inputs = {}) {
    api.settings.readOnly = false
    const ref = `refs/heads/${branch}`
    const env = eventEnv(repo, ref, git(repo.dir, ['rev-parse', ref]))
    return runAction(newFolder(), { token, 'create-tag': true, ...inputs }, env)
  }

  async function expectDrawnTags(repo, branch, { id, tags, notes }, inputs) {
    const before = gitLines(repo.dir, ['tag'])
    const { errors, warnings } = await release(repo, branch, { ...inputs, ...inputsOf(notes.with) })
    const created = gitLines(repo.dir, ['tag']).filter((tag) => !before.includes(tag))
    expect({ id, created, errors, warnings }).toEqual({
      id,
      created: tags.filter((tag) => !wordsOf(notes['by hand']).includes(tag)).sort(),
      errors: notes.refused ? [expect.stringContaining(notes.refused)] : [],
      warnings: notes.refused ? warnings : []
    })
  }

  /**
   * Pushes a drawn history commit by commit, and expects each run to create the tags that are drawn and no other.
   * It takes a block, or a gitGraph's text. Gives the hosted repository, whose `ids` are by message. Options:
   *   until     the id of the last commit to push. Its run is left to the caller
   *   trusted   make the drawn tags with git, which is quicker where another test has replayed the history
   *   settings  the text of .milepost.yml, in place of the page's
   *   files     more files for the first commit
   */
  async function replay(history, { until, trusted = false, files, ...options } = {}) {
    const block = typeof history === 'string' ? { text: history } : history
    const { notes, steps } = readGitGraph(block.text)
    const [releasing, settings] = [
      releasingBranches(block, notes),
      options.settings ?? settingsFor(block, notes)
    ]
    const repo = { ...hosting.host(line(['replaced by the first push'], [])), ids: {} }
    const author = newFolder()
    git(author, ['init', '--quiet', '--template='])
    writeFiles(author, { ...(settings && { '.milepost.yml': settings }), ...files })

    let [branch, time] = ['main', START]
    for (const [index, step] of steps.entries()) {
      if (step.verb === 'branch' || step.verb === 'checkout') {
        branch = step.branch
        git(author, ['checkout', '--quiet', ...(step.verb === 'branch' ? ['-b'] : []), branch])
        if (!('pushed' in step.notes)) continue
        git(author, ['push', '--quiet', repo.dir, branch])
        if (trusted) for (const tag of step.tags) git(repo.dir, ['tag', tag, branch])
        else await expectDrawnTags(repo, branch, step, inputsOf(notes.inputs))
        continue
      }
      time = Math.max(time + HOUR, step.notes.date ? Date.parse(step.notes.date) / 1000 : 0)
      const sha = makeCommit(author, step, index, time, repo.ids)
      repo.ids[step.id] ??= sha
      git(author, ['push', '--quiet', '--force', '--all', repo.dir])
      const byHand = wordsOf(step.notes['by hand'])
      const isLast = until !== undefined && step.id === until
      for (const tag of trusted && !isLast ? step.tags : byHand) git(repo.dir, ['tag', tag, sha])
      if (isLast) return repo
      if (trusted) continue
      const isSkipped = 'no run' in step.notes || byHand.length > 0 || !releasing.test(branch)
      if ('with' in step.notes || !isSkipped) {
        await expectDrawnTags(repo, branch, step, inputsOf(notes.inputs))
      }
      expect(tagsAt(repo, sha)).toEqual(step.tags.toSorted())
    }
    if (until !== undefined) throw new Error(`The history has no commit '${until}'.`)
    if (!trusted) blocksRun.add(block)
    return repo
  }

  /** A developer's full clone. It fetches from the stand-in, and pushes straight to its folder. */
  function clone(repo, branch = 'main') {
    const dir = newFolder()
    git(dir, ['clone', '--quiet', '--template=', '--branch', branch, repo.dir, '.'])
    git(dir, ['remote', 'set-url', 'origin', repo.url])
    git(dir, ['remote', 'set-url', '--push', 'origin', repo.dir])
    return dir
  }

  /**
   * Runs a `console` or `sh` block in a new clone of `branch`, or in `dir`, and gives that folder. Each command of a
   * `console` block must print what is shown, on both streams together. An `sh` block must succeed.
   */
  async function runCommands(block, repo, { branch = 'main', dir = clone(repo, branch), env = {} } = {}) {
    api.settings.readOnly = false
    const latest = Number(git(dir, ['log', '-1', '--all', '--format=%ct']))
    const variables = {
      ...gitEnv,
      ...datedAt(latest + HOUR),
      GITHUB_SERVER_URL: repo.env.GITHUB_SERVER_URL,
      GITHUB_API_URL: api.url,
      GITHUB_TOKEN: token,
      PATH: `${programs}${delimiter}${process.env.PATH}`,
      ...env
    }
    for (const { command, printed } of commandsOf(block)) {
      const run = await runProcess('bash', ['-ec', `exec 2>&1\n${command}`], { cwd: dir, env: variables })
      if (printed === undefined) expect(run.status && `${command}failed:\n${run.stdout}`).toBe(0)
      else expect(`$ ${command}\n${run.stdout}`.trimEnd()).toBe(`$ ${command}\n${printed}`.trimEnd())
    }
    blocksRun.add(block)
    return dir
  }

  /**
   * Runs the workflow with that `name:` for an event on `ref`, and gives what `runWorkflow` does. A checkout gets the
   * page's settings file, unless the commit has one. `tools` is shell code that defines more stand-ins.
   */
  async function runNamedWorkflow(name, repo, options = {}) {
    const { ref = 'refs/heads/main', eventName = 'push', event = {}, inputs = {}, secrets = {} } = options
    const block = blocksOf('', 'workflow').find((each) => each.name === name)
    if (!block) throw new Error(`The manual has no workflow named '${name}'.`)
    blocksRun.add(block)
    const workflow = parse(block.text)
    const sha = options.sha ?? git(repo.dir, ['rev-parse', `${ref}^{commit}`])
    const names = { ref, ref_name: ref.replace(/^refs\/\w+\//, ''), event_name: eventName }
    const github = { token, repository: repo.name, sha, event, ...names }

    async function workspaceFor({ steps, permissions = workflow.permissions }) {
      api.settings.readOnly = permissions?.contents !== 'write'
      if (!steps.some(({ uses }) => uses?.startsWith('actions/checkout'))) {
        return options.leftover ?? newFolder()
      }
      const dir = await repo.checkOut(sha, { ref: ref.replace('refs/heads/', 'refs/remotes/origin/') })
      git(dir, ['remote', 'set-url', '--push', 'origin', repo.dir])
      if (block.settings && !git(dir, ['ls-files', '.milepost.yml'])) {
        writeFiles(dir, { '.milepost.yml': block.settings })
      }
      return dir
    }
    const env = { ...eventEnv(repo, ref, sha, eventName, event), ...options.env }
    const { afterScript, tools } = options
    return runWorkflow(workflow, { github, inputs, secrets }, { workspaceFor, env, afterScript, tools })
  }

  return { ...hosting, api, token, replay, release, clone, runCommands, runWorkflow: runNamedWorkflow }
}
