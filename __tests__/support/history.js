// Builds a real bare repository from a description of its history. The same description always
// gives the same object ids.
//
// A description is { commits, refs }:
//   commits  [date, [parent index, ...], message, path, author's date] each, parents first. A number as message
//            stands for that many bytes of filler. message and path (the file changed) are optional.
//   refs     { name, commit, tags } each. `tags` lists the tag objects between the ref and the
//            commit, innermost first, as { name, date }; without it the ref points at the commit.
// HEAD is refs/heads/main.
import { createHash } from 'node:crypto'
import { mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { deflateSync } from 'node:zlib'
import { git } from './git.js'

export const START = 1_600_000_000
export const HOUR = 3600
const PERSON = 'Dev <dev@example.com>'

/** A seeded generator of numbers in [0, 1). */
export function random(seed) {
  let state = createHash('sha1').update(String(seed)).digest().readUInt32BE(0) || 1
  return () => {
    state ^= state << 13
    state ^= state >>> 17
    state ^= state << 5
    return (state >>> 0) / 2 ** 32
  }
}

export function fillerWriter() {
  const next = random('filler')
  const letters = 'eeeetttaaooiinnsshrrdlcumwfgypbvk'
  const word = () =>
    Array.from({ length: 2 + next() * 7 }, () => letters[Math.floor(next() * letters.length)]).join('')
  const words = Array.from({ length: 1500 }, word)
  return (size) => {
    let text = ''
    while (text.length < size) text += words[Math.floor(next() ** 4 * words.length)] + ' '
    return text.slice(0, size)
  }
}

function importCommits(commits, dir, withFiles) {
  const filler = fillerWriter()
  const data = (text) => `data ${Buffer.byteLength(text)}\n${text}\n`
  const stream = commits.map(([date, parents, message = 'change', path, written = date], index) =>
    Buffer.from(
      [
        // Starting afresh for each commit would make git read the parent's tree again.
        parents.length === 0 ? 'reset refs/import\n' : '',
        `commit refs/import\nmark :${index + 1}\nauthor ${PERSON} ${written} +0000\ncommitter ${PERSON} ${date} +0000\n`,
        data(`${typeof message === 'number' ? filler(message) : message}\n`),
        ...parents.map((parent, nth) => `${nth ? 'merge' : 'from'} :${parent + 1}\n`),
        withFiles && path !== null
          ? `M 644 inline ${path ?? `d${index % 8}/f${index % 61}`}\n${data(`${index}\n`)}`
          : ''
      ].join('')
    )
  )
  const marks = join(dir, 'marks')
  git(dir, ['fast-import', '--quiet', `--export-marks=${marks}`], { input: Buffer.concat(stream) })
  const ids = []
  for (const [, mark, id] of readFileSync(marks, 'utf8').matchAll(/^:(\d+) (\w+)$/gm)) ids[mark - 1] = id
  rmSync(marks)
  return ids
}

/** Writes any bytes as an object, including what git would refuse to. */
export function writeLooseObject(gitDir, type, body, hash = 'sha1') {
  const object = Buffer.concat([Buffer.from(`${type} ${Buffer.byteLength(body)}\0`), Buffer.from(body)])
  const id = createHash(hash).update(object).digest('hex')
  mkdirSync(join(gitDir, 'objects', id.slice(0, 2)), { recursive: true })
  writeFileSync(join(gitDir, 'objects', id.slice(0, 2), id.slice(2)), deflateSync(object))
  return id
}

export function tagText(target, { name, date = START, message = name }) {
  return `object ${target.id}\ntype ${target.type}\ntag ${name}\ntagger ${PERSON} ${date} +0000\n\n${message}\n`
}

/** Returns the commits' ids, in the order of the description. A path of null changes no file. */
export function buildHistory({ commits, refs }, dir, { pack = false, hash = 'sha1', withFiles = true } = {}) {
  mkdirSync(dir, { recursive: true })
  git(dir, ['init', '--quiet', '--bare', '--template=', `--object-format=${hash}`])
  const ids = importCommits(commits, dir, withFiles)
  const wrap = (target, tag) => ({
    id: writeLooseObject(dir, 'tag', tagText(target, tag), hash),
    type: 'tag'
  })
  const updates = refs.map(
    ({ name, commit, tags = [] }) =>
      `update ${name} ${tags.reduce(wrap, { id: ids[commit], type: 'commit' }).id}\n`
  )
  git(dir, ['update-ref', '--stdin'], { input: `delete refs/import\n${updates.join('')}` })
  if (pack) {
    git(dir, ['repack', '-adq', '--no-write-bitmap-index'])
    git(dir, ['pack-refs', '--all'])
  }
  return ids
}

export const branch = (name, commit) => ({ name: `refs/heads/${name}`, commit })
export const lightweight = (name, commit) => ({ name: `refs/tags/${name}`, commit })
export const annotated = (name, commit, more = {}) => ({
  ...lightweight(name, commit),
  tags: [{ name, ...more }]
})

/** One line of commits on main: so many, or one for each message. */
export function line(messages, refs = [], step = HOUR) {
  const list = typeof messages === 'number' ? Array.from({ length: messages }) : messages
  const commits = list.map((message, index) => [
    START + index * step,
    index ? [index - 1] : [],
    ...[message].flat()
  ])
  return { commits, refs: [branch('main', list.length - 1), ...refs] }
}

/** A line of commits, each with the tags in one text. */
export function taggedLine(...rows) {
  const tags = rows.flatMap((names, commit) =>
    names
      .split(' ')
      .filter(Boolean)
      .map((name) => lightweight(name, commit))
  )
  return line(rows.length, tags)
}

/** Commits an hour apart, each as [parents, tags, message]. The last is main. */
export function graphOf(...rows) {
  return {
    commits: rows.map(([parents, , message], index) => [START + index * HOUR, parents, message]),
    refs: [
      branch('main', rows.length - 1),
      ...taggedLine(...rows.map(([, names = '']) => names)).refs.slice(1)
    ]
  }
}

/** The history with these refs added, or moved. */
export const withRefs = (history, ...refs) => ({
  ...history,
  refs: [...refs, ...history.refs.filter(({ name }) => !refs.some((ref) => ref.name === name))]
})

/** Commits an hour apart, each as [parents, tags, message, path, the commit whose author's date it has]. The last is main. */
export function changesOf(...rows) {
  const history = graphOf(...rows)
  const commits = history.commits.map((commit, at) => [
    ...commit,
    rows[at][3] ?? null,
    history.commits[rows[at][4] ?? at][0]
  ])
  return { ...history, commits }
}
