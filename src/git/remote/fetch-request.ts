import type { HashKind } from '../formats/git-object.js'
import { DELIMITER, FLUSH, writePackets } from '../formats/pkt-line.js'
import type { Advertisement } from './discover.js'

export interface FetchRequest {
  wants: readonly string[]
  /** Limits the fetch to a depth or a date. Without a limit, the whole history is sent. */
  limit?: { depth: number } | { since: number }
  withTrees?: boolean
  /** Asks for each commit's root tree, without its subtrees. Not every server allows that filter. */
  withRootTree?: boolean
  withoutTags?: boolean
  /** The commits that the server may leave out: the tips and their ancestors, as far as the `shallow` commits. */
  haves?: { tips: readonly string[]; shallow: readonly string[] } | undefined
  /** Asks only which of the `haves` the server knows, and for no pack. */
  negotiateOnly?: boolean
}

/** The optional capabilities that a fetch relies on. */
export interface FetchStrategy {
  filter: 'tree:0' | 'blob:none' | undefined
  deepens: boolean
}

export const COMMITS_ONLY: FetchStrategy = { filter: 'tree:0', deepens: true }

export function rootTreeRequest(wants: readonly string[]): FetchRequest {
  return { wants, limit: { depth: 1 }, withRootTree: true }
}

/** The strategies that the server's capabilities allow, from the smallest download to the most widely supported. */
export function fetchStrategiesFor({ protocol, fetchCapabilities }: Advertisement): FetchStrategy[] {
  const canFilter = fetchCapabilities.includes('filter')
  const canDeepen =
    fetchCapabilities.includes('shallow') && (protocol === 2 || fetchCapabilities.includes('deepen-since'))
  const strategies: FetchStrategy[] = [
    COMMITS_ONLY,
    { filter: 'tree:0', deepens: false },
    { filter: 'blob:none', deepens: true },
    { filter: undefined, deepens: true },
    { filter: undefined, deepens: false }
  ]
  return strategies.filter(({ filter, deepens }) => (canFilter || !filter) && (canDeepen || !deepens))
}

/** Names what a strategy downloads in excess of the needed commits, for a warning. Undefined if there is no excess. */
export function excessOf({ filter, deepens }: FetchStrategy): string | undefined {
  const commits = deepens ? 'commits' : 'all commits'
  if (filter === 'tree:0') return deepens ? undefined : commits
  return filter ? `${commits} with their trees` : `${commits} with their trees and files`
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
  { wants, limit, withTrees, withRootTree, withoutTags, haves, negotiateOnly }: FetchRequest,
  strategy: FetchStrategy,
  { protocol, hash, fetchCapabilities }: Pick<Advertisement, 'protocol' | 'hash' | 'fetchCapabilities'>
): Buffer {
  // Unless it is asked to deepen, a server never sends the ancestors of a commit that we call shallow. So if we have
  // shallow commits and cannot deepen, we claim to have nothing.
  const mayClaimHaves = haves && (strategy.deepens || haves.shallow.length === 0)
  const { tips, shallow } = mayClaimHaves ? haves : { tips: [], shallow: [] }
  const lines = [...wants.map((id) => `want ${id}`), ...shallow.map((id) => `shallow ${id}`)]
  const haveLines = tips.map((id) => `have ${id}`)
  if (limit && strategy.deepens) {
    lines.push('depth' in limit ? `deepen ${limit.depth}` : `deepen-since ${limit.since}`)
  }
  if (strategy.filter) {
    const filter = withRootTree ? 'tree:1' : strategy.filter
    lines.push(`filter ${withTrees ? 'blob:none' : filter}`)
  }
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
