// Runs the version and release rules on a history that exists only in memory, so a table of cases costs no process.
import { objectId } from '../../src/git/formats/digest.js'
import { SHA1 } from '../../src/git/formats/git-object.js'
import { indexPack } from '../../src/git/formats/index-pack.js'
import { writePack } from '../../src/git/formats/write-pack.js'
import { reportVersion } from '../../src/report/report-version.js'
import { Journal } from '../../src/source/journal.js'
import { Source } from '../../src/source/source.js'
import { readWorkflow } from '../../src/source/workflow.js'
import { isolatedEnv } from './git.js'
import { tagText } from './history.js'

/** The objects that `buildHistory` would have git make. In a message, `<2>` is commit 2's id, and `<2:7>` its first seven digits. */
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

  const [ids, snapshots] = [[], []]
  commits.forEach(
    ([date, parents, message = 'change', path = `d${ids.length % 8}/f${ids.length % 61}`], index) => {
      snapshots.push({ ...snapshots[parents[0]], ...(path && { [path]: add('blob', `${index}\n`) }) })
      const person = `Dev <dev@example.com> ${date} +0000`
      const text = message.replace(/<(\d+)(?::(\d+))?>/g, (_, nth, digits) => ids[nth].slice(0, digits))
      const header = [
        `tree ${addTree(snapshots[index])}`,
        ...parents.map((parent) => `parent ${ids[parent]}`)
      ]
      ids.push(add('commit', `${header.join('\n')}\nauthor ${person}\ncommitter ${person}\n\n${text}\n`))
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

/** The library's report, with the commits' ids, the warnings, and the version without its hash. `name` is the repository's. */
export async function reportInMemory(history, { name = 'repo', ...options } = {}, env = {}) {
  const { ids, refs, pack } = objectsOf(history)
  const open = (given, _, use) => {
    const source = new Source({
      hash: SHA1,
      folder: '',
      address: { url: `${isolatedEnv.GITHUB_SERVER_URL}/owner/${name}` },
      upstream: 'the history is in memory',
      workflow: readWorkflow(given),
      journal: new Journal(given)
    })
    source.objects.addDownloaded(pack)
    const main = refs.find((ref) => ref.name === 'refs/heads/main')
    source.refs.adoptRemote([{ ...main, name: 'HEAD', target: main.name }, ...refs], true)
    return use(source)
  }
  const { report } = await reportVersion({ ...options, env: { ...isolatedEnv, ...env } }, undefined, open)
  const warnings = report.explanation.notices
    .filter(({ level }) => level === 'warning')
    .map(({ text }) => text)
  return { ...report, ids, warnings, short: report.version.replace(/\+g.*/, '') }
}
