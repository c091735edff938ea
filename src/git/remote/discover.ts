import { messageOf, MilepostError } from '../../errors/milepost-error.js'
import { setting } from '../../errors/remedies.js'
import { quote } from '../../text/printable.js'
import { type HashKind, hashKindNamed } from '../formats/git-object.js'
import { FLUSH, writePackets } from '../formats/pkt-line.js'
import { capabilitiesIn, checkedRefs, readTextReply, type RemoteRef } from './replies.js'
import type { Transport } from './transport.js'

/** What a server says of itself. */
export interface Advertisement {
  protocol: 0 | 2
  hash: HashKind
  /** What a fetch may ask for. */
  fetchCapabilities: string[]
  /** Whether it says that its own history is cut off. */
  isShallow: boolean
  /** Under protocol 0 only, where they come with the offer. */
  refs: RemoteRef[]
}

/** A server that lacks the protocol asked for answers in protocol 0. */
export async function discover(transport: Transport, protocol: 0 | 2): Promise<Advertisement> {
  const lines = await transport.send(protocol, undefined, (reply, refuse) => {
    checkIsSmart(transport.url, reply.toString('latin1', 0, 70))
    return readTextReply(reply, refuse)
  })
  const isVersion2 = lines.slice(0, 2).includes('version 2')
  const capabilities = isVersion2 ? lines : capabilitiesIn(lines)
  const valueOf = (key: string): string | undefined =>
    capabilities.find((text) => text.startsWith(key))?.slice(key.length)
  const fetchCapabilities = isVersion2 ? (valueOf('fetch=')?.split(' ') ?? []) : capabilities

  const hashName = valueOf('object-format=') ?? 'sha1'
  const hash = hashKindNamed(hashName)
  if (!hash) {
    throw new MilepostError(
      'unsupported',
      `${transport.url} uses the unknown hash ${quote(hashName)}`,
      'Update milepost.'
    )
  }
  return {
    protocol: isVersion2 ? 2 : 0,
    hash,
    fetchCapabilities,
    isShallow: !isVersion2 && lines.some((line) => line.startsWith('shallow ')),
    refs: isVersion2 ? [] : await advertisedRefs(transport.url, lines, hash)
  }
}

function checkIsSmart(url: string, start: string): void {
  if (/^[0-9a-f]{40,64}\t/.test(start)) {
    const problem = `${url} speaks git's dumb HTTP protocol, and milepost only the smart one`
    const remedy = `Serve it through git http-backend, or make a full clone and set ${setting('fetch', 'never')}.`
    throw new MilepostError('network', problem, remedy)
  }
  if (/^[^0-9a-f]/.test(start)) {
    const remedy = 'Check the address, and any proxy or sign-in page in front of it.'
    throw new MilepostError('network', `${url} is not a git server that speaks smart HTTP`, remedy)
  }
}

/** isomorphic-git reads the older protocol's list from the reply we already have. */
async function advertisedRefs(url: string, lines: readonly string[], hash: HashKind): Promise<RemoteRef[]> {
  // It would take an empty server's placeholder, and a shallow server's boundary, for refs.
  const refLines = lines.filter((line) => !/^(# service=|version |shallow |0+ capabilities\^\{\})/.test(line))
  if (refLines.length === 0) return []
  const reply = writePackets(['# service=git-upload-pack', FLUSH, ...refLines, FLUSH])
  const { listServerRefs } = await import('isomorphic-git')
  const headers = { 'content-type': 'application/x-git-upload-pack-advertisement' }
  const body = [reply] as unknown as AsyncIterableIterator<Uint8Array>
  const http = {
    request: () => Promise.resolve({ url, statusCode: 200, statusMessage: 'OK', headers, body })
  }
  try {
    const refs = await listServerRefs({ http, url, protocolVersion: 1, peelTags: true, symrefs: true })
    return checkedRefs(
      refs.map(({ ref, oid, peeled = oid, target }) => ({ name: ref, id: oid, peeled, target })),
      hash
    )
  } catch (error) {
    throw new MilepostError(
      'network',
      `${url} sent an unreadable list of refs: ${quote(messageOf(error))}`,
      'Run this again later.'
    )
  }
}
