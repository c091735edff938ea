// Runs the version and release rules on a history that exists only in memory, so a table of cases costs no process.
import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { readWorkflow } from '../../src/ci/workflow.js'
import { objectId } from '../../src/git/formats/digest.js'
import { SHA1 } from '../../src/git/formats/git-object.js'
import { indexPack } from '../../src/git/formats/index-pack.js'
import { writePack } from '../../src/git/formats/write-pack.js'
import { decideTags } from '../../src/publish/read-decisions.js'
import { planPackages, runVersion, startRun } from '../../src/run/run.js'
import { Journal } from '../../src/source/journal.js'
import { Source } from '../../src/source/source.js'
import { isolatedEnv } from './git.js'
import { tagText } from './history.js'
import { newFolder } from './scratch.js'

/** The objects of a history as history.js describes it. In a message, `<2>` is commit 2's id, and `<2:7>` its first seven digits. */
function objectsOf({ commits, refs }) {
  const objects = new Map()
  const add = (type, content) => {
    const object = { type, data: Buffer.from(content) }
    const id = objectId(SHA1, object)
    objects.set(id, object)
    return id
  }
  const addTree = (files) => {
    const names = [...new Set(Object.keys(files).map((path) => /^[^/]*\/?/.exec(path)[0]))].sort()
    const entries = names.flatMap((name) => {
      const inside = Object.entries(files).flatMap(([path, id]) =>
        path.startsWith(name) ? [[path.slice(name.length), id]] : []
      )
      const [head, id] = name.endsWith('/')
        ? [`40000 ${name.slice(0, -1)}`, addTree(Object.fromEntries(inside))]
        : [`100644 ${name}`, files[name]]
      return [Buffer.from(`${head}\0`), Buffer.from(id, 'hex')]
    })
    return add('tree', Buffer.concat(entries))
  }

  const [ids, snapshots, ages] = [[], [], new Map()]
  commits.forEach(
    (
      [date, parents, message = 'change', path = `d${ids.length % 8}/f${ids.length % 61}`, written = date],
      index
    ) => {
      // A merge takes what its later parents have changed. Where `path` is a function, it rewrites the files.
      const files = { ...snapshots[parents[0]] }
      for (const parent of parents.slice(1)) {
        for (const [name, blob] of Object.entries(snapshots[parent])) {
          if (!(ages.get(files[name]) > ages.get(blob))) files[name] = blob
        }
      }
      const blob = add('blob', `${index}\n`)
      ages.set(blob, index)
      snapshots.push(
        typeof path === 'function' ? path(files, snapshots) : { ...files, ...(path && { [path]: blob }) }
      )
      const person = `Dev <dev@example.com> ${date} +0000`
      const text = message.replace(/<(\d+)(?::(\d+))?>/g, (_, nth, digits) => ids[nth].slice(0, digits))
      const header = [
        `tree ${addTree(snapshots[index])}`,
        ...parents.map((parent) => `parent ${ids[parent]}`)
      ]
      ids.push(
        add(
          'commit',
          `${header.join('\n')}\nauthor Dev <dev@example.com> ${written} +0000\ncommitter ${person}\n\n${text}\n`
        )
      )
    }
  )
  const wrap = (target, tag) => ({ id: add('tag', tagText(target, tag)), type: 'tag' })
  const peeledRefs = refs.map(({ name, commit, tags = [] }) => ({
    name,
    id: tags.reduce(wrap, { id: ids[commit], type: 'commit' }).id,
    peeled: ids[commit]
  }))
  return { ids, refs: peeledRefs, pack: indexPack(writePack([...objects.values()], SHA1), SHA1) }
}

/** A source whose server has these refs, and whose history is all there. */
function sourceOf({ refs, pack }, name, options) {
  const address = { url: `${isolatedEnv.GITHUB_SERVER_URL}/owner/${name}` }
  const listRefs = async (prefixes) =>
    refs.filter((ref) => prefixes.some((prefix) => ref.name.startsWith(prefix)))
  const source = new Source({
    hash: SHA1,
    folder: '',
    address,
    remote: { address, listRefs, lacks: { has: () => true } },
    workflow: readWorkflow(options),
    journal: new Journal(options)
  })
  source.objects.addDownloaded(pack)
  const main = refs.find((ref) => ref.name === 'refs/heads/main')
  source.refs.adoptRemote([{ ...main, name: 'HEAD', target: main.name }, ...refs], true)
  return source
}

/** The history as a source, for a test of steps that are not a whole run. */
export const sourceInMemory = (history) => sourceOf(objectsOf(history), 'repo', { env: isolatedEnv })

/** The library's report, with the commits' ids, the warnings, and the version without its hash. `name` is the repository's. */
export async function reportInMemory(history, { name = 'repo', ...options } = {}, env = {}) {
  const built = objectsOf(history)
  const open = (given, _, use) => use(sourceOf(built, name, given))
  const { report } = await runVersion({ ...options, env: { ...isolatedEnv, ...env } }, {}, open)
  const warnings = report.explanation.notices
    .filter(({ level }) => level === 'warning')
    .map(({ text }) => text)
  return { ...report, ids: built.ids, warnings, short: report.version.replace(/\+g.*/, '') }
}

/**
 * What create-tag decides for commit `at`, by default the last: the tag's name, or the action and the kind of its reason.
 * `run` gives the workflow's variables and its `event` from the commits' ids. A whole dry run must agree with it.
 */
export async function decideInMemory(
  history,
  { at = history.commits.length - 1, ...given } = {},
  run = () => ({})
) {
  const built = objectsOf(history)
  const { event = {}, ...env } = run(built.ids)
  const GITHUB_EVENT_PATH = join(newFolder(), 'event')
  writeFileSync(GITHUB_EVENT_PATH, JSON.stringify(event))
  const options = {
    ...given,
    createTag: true,
    config: false,
    env: { ...isolatedEnv, GITHUB_EVENT_PATH, ...env }
  }
  const open = () => {
    const source = sourceOf(built, 'repo', options)
    source.refs.set({ name: 'HEAD', id: built.ids[at], peeled: built.ids[at] })
    return source
  }
  const started = await startRun(open(), options)
  const [{ decision, plan, name }] = await decideTags(started, await planPackages(started))
  const { action, reason } = decision
  const dry = await runVersion({ ...options, dryRun: true }, {}, (_, __, use) => use(open())).then(
    ({ report }) => {
      const { bump, nextTag } = report.packages[name] ?? report
      return bump === 'none' ? 'nothing' : nextTag
    },
    (error) => (error.code === 'tag-refused' ? 'refuse' : error.message)
  )
  if (dry !== (action === 'create' ? plan.nextTag : action)) return `${action}, but a dry run gives: ${dry}`
  return action === 'create' ? plan.nextTag : `${action}: ${reason.ambiguity?.kind ?? reason.kind}`
}
