import type { HashKind } from '../formats/git-object.js'
import { DELIMITER, FLUSH, writePackets } from '../formats/pkt-line.js'
import type { Advertisement } from './discover.js'

export interface FetchRequest {
  wants: readonly string[]
  /** Limits the fetch to a depth or a date. Without a limit, the whole history is sent. */
  limit?: { depth: number } | { since: number }
  /**
   * Asks for more than commits: `blob:none` for all their trees, and `tree:1` for each commit's root tree alone. Not
   * every server allows `tree:1`.
   */
  filter?: 'blob:none' | 'tree:1' | undefined
  withoutTags?: boolean
  /** The server may leave out these commits and their ancestors, as far back as the `shallow` commits. */
  haves?: readonly string[]
  shallow?: readonly string[]
  /** Asks only which of the `haves` the server knows, and for no pack. */
  negotiateOnly?: boolean
}

/** The optional capabilities that a fetch relies on. */
export interface FetchStrategy {
  filter: 'tree:0' | 'blob:none' | undefined
  deepens: boolean
  /** What it downloads in excess of the needed commits, for a warning. */
  excess?: string
}

export const COMMITS_ONLY: FetchStrategy = { filter: 'tree:0', deepens: true }

/** From the smallest download to the most widely supported. */
const STRATEGIES: readonly FetchStrategy[] = [
  COMMITS_ONLY,
  { filter: 'tree:0', deepens: false, excess: 'all commits' },
  { filter: 'blob:none', deepens: true, excess: 'commits with their trees' },
  { filter: undefined, deepens: true, excess: 'commits with their trees and files' },
  { filter: undefined, deepens: false, excess: 'all commits with their trees and files' }
]

export function rootTreeRequest(wants: readonly string[]): FetchRequest {
  return { wants, limit: { depth: 1 }, filter: 'tree:1' }
}

/** The strategies that the server's capabilities allow, the best first. */
export function fetchStrategiesFor({ protocol, fetchCapabilities }: Advertisement): FetchStrategy[] {
  const canFilter = fetchCapabilities.includes('filter')
  const canDeepen =
    fetchCapabilities.includes('shallow') && (protocol === 2 || fetchCapabilities.includes('deepen-since'))
  return STRATEGIES.filter(({ filter, deepens }) => (canFilter || !filter) && (canDeepen || !deepens))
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
  { wants, limit, filter, withoutTags, haves = [], shallow = [], negotiateOnly }: FetchRequest,
  strategy: FetchStrategy,
  { protocol, hash, fetchCapabilities }: Pick<Advertisement, 'protocol' | 'hash' | 'fetchCapabilities'>
): Buffer {
  // Unless it is asked to deepen, a server never sends the ancestors of a commit that we call shallow. So if we have
  // shallow commits and cannot deepen, we claim to have nothing.
  const mayClaimHaves = strategy.deepens || shallow.length === 0
  const haveLines = mayClaimHaves ? haves.map((id) => `have ${id}`) : []
  const lines = wants.map((id) => `want ${id}`)
  if (mayClaimHaves) for (const id of shallow) lines.push(`shallow ${id}`)
  if (limit && strategy.deepens) {
    lines.push('depth' in limit ? `deepen ${limit.depth}` : `deepen-since ${limit.since}`)
  }
  if (strategy.filter) lines.push(`filter ${filter ?? strategy.filter}`)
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

  // Servers refuse capabilities they did not advertise, and some refuse a client that asks for fewer than git
  // does.
  const capabilities = [
    ...advertised('multi_ack_detailed', 'multi_ack').slice(0, 1),
    ...advertised('side-band-64k', 'side-band').slice(0, 1),
    ...advertised('thin-pack', ...flags),
    ...(strategy.deepens ? ['shallow', 'deepen-since'] : []),
    ...(strategy.filter ? ['filter'] : [])
  ]
  lines[0] = [lines[0], ...capabilities, ...formatCapability(hash)].join(' ')
  return writePackets([...lines, FLUSH, ...haveLines, negotiateOnly ? FLUSH : 'done'])
}

function formatCapability(hash: HashKind): string[] {
  return hash.name === 'sha1' ? [] : [`object-format=${hash.name}`]
}
