// Mutates one parser's valid input over and over. It runs in a thread whose heap is capped, and which
// is ended if it hangs. Anything but an answer or our own error is posted back.
import { createHash } from 'node:crypto'
import { parentPort, workerData } from 'node:worker_threads'
import { crc32 } from 'node:zlib'
import { random } from '../../support/history.js'

const { build, target, samples, seed, runs } = workerData
const load = (path) => import(`${build}/${path}.js`)
const { MilepostError } = await load('errors/milepost-error')
const { SHA1 } = await load('git/formats/git-object')
const { BufferSource } = await load('git/formats/byte-source')

/** A right checksum lets a mutation reach the code behind the check. */
const sealed = (bytes) =>
  Buffer.concat([bytes.subarray(0, -20), createHash('sha1').update(bytes.subarray(0, -20)).digest()])
const text = (bytes) => bytes.toString()
const { parseBumpRules } = await load('commits/bump-rules')
const { LogEntry } = await load('commits/log-entry')
const { applySettings } = await load('options/file/apply-settings')
const { readSettings } = await load('options/settings')
const { renderNotes } = await load('notes/render-notes')
const { linksOf } = await load('forge/links')

const TARGETS = {
  pack: ['git/formats/index-pack', ({ indexPack }, bytes) => indexPack(sealed(bytes), SHA1)],
  'pack index': [
    'git/formats/pack-index',
    ({ PackIndex }, bytes) => {
      const index = new PackIndex(new BufferSource('index', bytes), SHA1)
      return index.ids.startingWith('').map((id) => index.offsetOf(Buffer.from(id, 'hex'), 0))
    }
  ],
  delta: [
    'git/formats/delta',
    ({ applyDelta }, bytes) => applyDelta({ type: 'commit', data: Buffer.alloc(200) }, bytes)
  ],
  inflate: [
    'git/formats/inflate-commit',
    ({ inflateCommit }, bytes) =>
      inflateCommit(
        new DataView(bytes.buffer, bytes.byteOffset, bytes.length),
        0,
        bytes.length,
        new Uint8Array(512),
        bytes.length % 2 ? 'whole' : 'header'
      )
  ],
  index: [
    'git/formats/index-file',
    ({ parseIndexFile }, bytes) => parseIndexFile(sealed(bytes), SHA1, () => Buffer.from(samples[0]))
  ],
  reftable: [
    'git/formats/reftable',
    ({ parseReftable, parseReftableLogs }, bytes) => {
      if (bytes.length > 68) bytes.writeUInt32BE(crc32(bytes.subarray(-68, -4)), bytes.length - 4)
      return [parseReftable(bytes, SHA1, 'table'), parseReftableLogs(bytes, SHA1, 'table')]
    }
  ],
  'commit-graph': [
    'git/formats/commit-graph-file',
    ({ CommitGraphFile }, bytes) => {
      const file = new CommitGraphFile(new BufferSource('graph', bytes), SHA1)
      return Array.from({ length: file.count }, (_, at) => [
        file.positionOf(Buffer.from(file.id(at), 'hex'), 0),
        file.parents(at),
        file.date(at),
        file.generation(at)
      ])
    }
  ],
  'pkt-line': [
    'git/remote/replies',
    (replies, bytes) => replies.parseRefList(replies.readTextReply(bytes), SHA1)
  ],
  'pack reply': [
    'git/remote/pack-reply',
    ({ PackReply }, bytes) => {
      const reply = new PackReply(SHA1)
      for (let at = 0; at < bytes.length; at += 97) reply.push(bytes.subarray(at, at + 97))
      return reply.end(Buffer.alloc(0), () => undefined)
    }
  ],
  'packed-refs': ['git/formats/packed-refs', ({ parsePackedRefs }, bytes) => parsePackedRefs(bytes, SHA1)],
  tag: ['git/formats/tag', ({ parseTag }, bytes) => parseTag(bytes, SHA1)],
  commit: ['git/formats/commit', ({ parseCommit }, bytes) => parseCommit(bytes, SHA1)],
  'commit header': [
    'git/formats/commit-header',
    ({ CommitHeader }, bytes) => new CommitHeader(SHA1).parse(bytes, bytes.length)
  ],
  tree: ['git/formats/tree', ({ parseTree }, bytes) => parseTree(bytes, SHA1)],
  config: ['git/formats/config-file', ({ parseConfigFile }, bytes) => parseConfigFile(text(bytes), 'config')],
  revision: [
    'git/formats/revision',
    ({ parseRevision, shortIdIn }, bytes) => [parseRevision(text(bytes)), shortIdIn(text(bytes))]
  ],
  pattern: [
    'text/glob',
    ({ compileGlob }, bytes) => compileGlob(text(bytes), { byFolder: bytes.length % 2 === 0 })('v1/a/b.é-rc')
  ],
  pathspec: ['text/pathspec', ({ compilePathspec }, bytes) => compilePathspec([text(bytes)]).includes('a/b')],
  'signing key': [
    'git/signing/read-key',
    ({ readSigningKey }, bytes) =>
      readSigningKey(
        `-----BEGIN OPENSSH PRIVATE KEY-----\n${bytes.toString('base64')}\n-----END OPENSSH PRIVATE KEY-----`
      )
  ],
  'push report': ['git/remote/push', ({ readPushReport }, bytes) => readPushReport(bytes)],
  'tag format': [
    'tag/list/tag-format',
    ({ parseTagFormat }, bytes) => {
      const tagger = { name: 'A', email: 'a@b', date: 10 ** (bytes.length % 20), zone: '-0130' }
      const object = { id: 'a'.repeat(40), shortId: () => 'aaaaaaa', size: () => bytes.length }
      const facts = () => ({ ...object, type: 'tag', message: text(bytes), tagger })
      return parseTagFormat(text(bytes)).fill({
        ref: { name: 'refs/tags/a/b' },
        shortName: () => 'a/b',
        aheadBehind: () => '0 0',
        facts
      })
    }
  ],
  'bump rules': [
    'commits/bump-rules',
    ({ parseBumpRules }, bytes) => parseBumpRules(text(bytes).split('\n'))
  ],
  'commit message': [
    'commits/changes',
    ({ listChanges }, bytes) => {
      const idOf = (at) => String(at).repeat(40)
      const commits = text(bytes)
        .split('\f')
        .map((message, at) => ({
          id: idOf(at),
          message,
          parents: [at + 1, at + 2].slice(0, 1 + (at % 2)).map(idOf)
        }))
      const entries = commits.map((commit) => new LogEntry({ ...commit, date: 1, authorDate: 1 }))
      const released = entries.splice(Math.ceil(entries.length / 2))
      const { changes, releaseAs } = listChanges(
        { entries, range: () => entries, released, isInBase: () => false },
        parseBumpRules(['"#minor" = minor']),
        { names: new Set(), base: undefined }
      )
      return [releaseAs.length, renderNotes(changes, { links: linksOf('u'), to: 'v1', mostBytes: 2000 })]
    }
  ],
  'archival file': [
    'git/formats/archival-file',
    ({ parseArchival }, bytes) => parseArchival(text(bytes), 'file')
  ],
  packages: [
    'options/packages',
    ({ readPackages }, bytes) =>
      readPackages(applySettings({ packages: text(bytes).split('\n') }), ({ options }) =>
        readSettings(options)
      )
  ],
  version: ['version/tags/tag-name', ({ withAnyPrefix }, bytes) => withAnyPrefix(text(bytes))]
}

const next = random(`${seed} ${target}`)
const below = (limit) => Math.floor(next() * limit)
function mutate(bytes) {
  const [at, from] = [below(bytes.length), below(bytes.length)]
  const splice = (removed, inserted) =>
    Buffer.concat([bytes.subarray(0, at), Buffer.from(inserted), bytes.subarray(at + removed)])
  return [
    () => splice(1, [bytes[at] ^ (1 << below(8))]),
    () => splice(1, [bytes[at] ^ (1 << below(8))]),
    () => splice(1, [below(256)]),
    () => splice(4, Buffer.alloc(4, [0, 0x7f, 0x80, 0xff][below(4)])),
    () => splice(0, Buffer.alloc(below(200), [0x30, 0x80, 0xff][below(3)])),
    () => splice(1 + below(8), []),
    () => splice(0, bytes.subarray(from, from + below(30))),
    () => splice(bytes.length, [])
  ][below(8)]()
}

const [path, parse] = TARGETS[target]
const module = await load(path)
// Unchanged, each sample must be read.
for (const sample of samples) parse(module, Buffer.from(sample))
const failures = []
for (let run = 0; run < runs && failures.length < 3; run++) {
  let bytes = Buffer.from(samples[run % samples.length])
  for (let count = 1 + below(3); count > 0; count--) bytes = mutate(bytes)
  try {
    parse(module, bytes)
  } catch (error) {
    if (!(error instanceof MilepostError)) failures.push(`run ${run}: ${error.stack}`)
  }
}
parentPort.postMessage(failures)
