import type { HashKind } from '../formats/git-object.js'
import { DELIMITER, FLUSH, writePackets } from '../formats/pkt-line.js'
import type { Advertisement } from './discover.js'

export interface FetchRequest {
  wants: readonly string[]
  /** How far below the wants to go: generations, or back to a date. Neither means all the way. */
  limit?: { depth: number } | { since: number }
  withTrees?: boolean
  withoutTags?: boolean
  /** Commits that need not be sent again: the tips, and all below them down to the shallow ones. */
  haves?: { tips: readonly string[]; shallow: readonly string[] } | undefined
  /** Only asks which of the tips in `holding` the server has. */
  negotiateOnly?: boolean
}

/** How much of the protocol a request relies on. */
export interface FetchMode {
  filter: 'tree:0' | 'blob:none' | undefined
  deepens: boolean
}

export const COMMITS_ONLY: FetchMode = { filter: 'tree:0', deepens: true }

/** From the cheapest to the plainest. */
export function fetchModesFor({ protocol, fetchCapabilities }: Advertisement): FetchMode[] {
  const canFilter = fetchCapabilities.includes('filter')
  const canDeepen =
    fetchCapabilities.includes('shallow') && (protocol === 2 || fetchCapabilities.includes('deepen-since'))
  const modes: FetchMode[] = [
    COMMITS_ONLY,
    { filter: 'tree:0', deepens: false },
    { filter: 'blob:none', deepens: true },
    { filter: undefined, deepens: true },
    { filter: undefined, deepens: false }
  ]
  return modes.filter(({ filter, deepens }) => (canFilter || !filter) && (canDeepen || !deepens))
}

/** What a manner downloads beyond the commits that are needed; undefined for nothing. */
export function excessOf({ filter, deepens }: FetchMode): string | undefined {
  const content = filter === 'tree:0' ? '' : filter ? ' with their trees' : ' with their trees and files'
  return deepens && !content ? undefined : `${deepens ? 'commits' : 'all commits'}${content}`
}

function writeCommand(command: string, hash: HashKind, lines: readonly string[]): Buffer {
  return writePackets([`command=${command}`, ...formatCapability(hash), DELIMITER, ...lines, FLUSH])
}

export function writeLsRefs(prefixes: readonly string[], hash: HashKind): Buffer {
  return writeCommand('ls-refs', hash, [
    'peel',
    'symrefs',
    ...prefixes.map((prefix) => `ref-prefix ${prefix}`)
  ])
}

export function writeFetch(
  { wants, limit, withTrees, withoutTags, haves, negotiateOnly }: FetchRequest,
  mode: FetchMode,
  { protocol, hash, fetchCapabilities }: Pick<Advertisement, 'protocol' | 'hash' | 'fetchCapabilities'>
): Buffer {
  // Without deepening, the server would stop at our shallow commits for good.
  const { tips = [], shallow = [] } = ((mode.deepens || haves?.shallow.length === 0) && haves) || {}
  const lines = [...wants.map((id) => `want ${id}`), ...shallow.map((id) => `shallow ${id}`)]
  const haveLines = tips.map((id) => `have ${id}`)
  if (limit && mode.deepens) {
    lines.push('depth' in limit ? `deepen ${limit.depth}` : `deepen-since ${limit.since}`)
  }
  if (mode.filter) lines.push(`filter ${withTrees ? 'blob:none' : mode.filter}`)
  // include-tag brings the annotated tags on the commits that are sent, which saves a request.
  const flags = ['ofs-delta', 'no-progress', ...(withoutTags ? [] : ['include-tag'])]
  const advertised = (...names: string[]): string[] =>
    names.filter((name) => fetchCapabilities.includes(name))
  if (protocol === 2) {
    return writeCommand('fetch', hash, [
      ...flags,
      ...lines,
      ...haveLines,
      ...(negotiateOnly ? advertised('wait-for-done') : ['done'])
    ])
  }

  // Servers refuse what they did not offer, and some refuse a client that asks for less than git does.
  const capabilities = [
    ...advertised('multi_ack_detailed', 'multi_ack').slice(0, 1),
    ...advertised('side-band-64k', 'side-band').slice(0, 1),
    ...advertised('thin-pack', ...flags),
    ...(mode.deepens ? ['shallow', 'deepen-since'] : []),
    ...(mode.filter ? ['filter'] : [])
  ]
  lines[0] = [lines[0], ...capabilities, ...formatCapability(hash)].join(' ')
  return writePackets([...lines, FLUSH, ...haveLines, negotiateOnly ? FLUSH : 'done'])
}

function formatCapability(hash: HashKind): string[] {
  return hash.name === 'sha1' ? [] : [`object-format=${hash.name}`]
}
