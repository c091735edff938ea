import type { HashKind } from '../formats/git-object.js'
import { DELIMITER, FLUSH, writePackets } from '../formats/pkt-line.js'
import type { Offer } from './discover.js'

export interface FetchRequest {
  wants: readonly string[]
  /** How far below the wants to go: generations, or back to a date. Neither means all the way. */
  limit?: { depth: number } | { since: number }
  withTrees?: boolean
  withoutTags?: boolean
  /** Commits that need not be sent again: the tips, and all below them down to the shallow ones. */
  holding?: { tips: readonly string[]; shallow: readonly string[] } | undefined
  /** Only asks which of the tips in `holding` the server has. */
  isQuestion?: boolean
}

/** How much of the protocol a request relies on. */
export interface Manner {
  filter: 'tree:0' | 'blob:none' | undefined
  deepens: boolean
}

export const FRUGAL: Manner = { filter: 'tree:0', deepens: true }

/** From the cheapest to the plainest. */
export function mannersFor({ protocol, features }: Offer): Manner[] {
  const canFilter = features.includes('filter')
  const canDeepen = features.includes('shallow') && (protocol === 2 || features.includes('deepen-since'))
  const manners: Manner[] = [
    FRUGAL,
    { filter: 'tree:0', deepens: false },
    { filter: 'blob:none', deepens: true },
    { filter: undefined, deepens: true },
    { filter: undefined, deepens: false }
  ]
  return manners.filter(({ filter, deepens }) => (canFilter || !filter) && (canDeepen || !deepens))
}

/** What a manner downloads beyond the commits that are needed; undefined for nothing. */
export function costOf({ filter, deepens }: Manner): string | undefined {
  const content = filter === 'tree:0' ? '' : filter ? ' with their trees' : ' with their trees and files'
  return deepens && !content ? undefined : `${deepens ? 'commits' : 'all commits'}${content}`
}

function writeCommand(command: string, hash: HashKind, lines: readonly string[]): Buffer {
  return writePackets([`command=${command}`, ...formatCapability(hash), DELIMITER, ...lines, FLUSH])
}

export function writeListing(prefixes: readonly string[], hash: HashKind): Buffer {
  return writeCommand('ls-refs', hash, [
    'peel',
    'symrefs',
    ...prefixes.map((prefix) => `ref-prefix ${prefix}`)
  ])
}

export function writeFetch(
  { wants, limit, withTrees, withoutTags, holding, isQuestion }: FetchRequest,
  manner: Manner,
  { protocol, hash, features }: Pick<Offer, 'protocol' | 'hash' | 'features'>
): Buffer {
  // Without deepening, the server would stop at our shallow commits for good.
  const { tips = [], shallow = [] } = ((manner.deepens || holding?.shallow.length === 0) && holding) || {}
  const lines = [...wants.map((id) => `want ${id}`), ...shallow.map((id) => `shallow ${id}`)]
  const haves = tips.map((id) => `have ${id}`)
  if (limit && manner.deepens) {
    lines.push('depth' in limit ? `deepen ${limit.depth}` : `deepen-since ${limit.since}`)
  }
  if (manner.filter) lines.push(`filter ${withTrees ? 'blob:none' : manner.filter}`)
  // include-tag brings the annotated tags on the commits that are sent, which saves a request.
  const flags = ['ofs-delta', 'no-progress', ...(withoutTags ? [] : ['include-tag'])]
  const offered = (...names: string[]): string[] => names.filter((name) => features.includes(name))
  if (protocol === 2) {
    return writeCommand('fetch', hash, [
      ...flags,
      ...lines,
      ...haves,
      ...(isQuestion ? offered('wait-for-done') : ['done'])
    ])
  }

  // Servers refuse what they did not offer, and some refuse a client that asks for less than git does.
  const capabilities = [
    ...offered('multi_ack_detailed', 'multi_ack').slice(0, 1),
    ...offered('side-band-64k', 'side-band').slice(0, 1),
    ...offered('thin-pack', ...flags),
    ...(manner.deepens ? ['shallow', 'deepen-since'] : []),
    ...(manner.filter ? ['filter'] : [])
  ]
  lines[0] = [lines[0], ...capabilities, ...formatCapability(hash)].join(' ')
  return writePackets([...lines, FLUSH, ...haves, isQuestion ? FLUSH : 'done'])
}

function formatCapability(hash: HashKind): string[] {
  return hash.name === 'sha1' ? [] : [`object-format=${hash.name}`]
}
