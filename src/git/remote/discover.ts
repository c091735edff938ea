import { messageOf, MilepostError } from '../../errors/milepost-error.js'
import { setting } from '../../errors/remedies.js'
import { quote } from '../../text/printable.js'
import { type HashKind, hashKindNamed } from '../formats/git-object.js'
import { FLUSH, writePackets } from '../formats/pkt-line.js'
import { capabilitiesIn, checkedRefs, readTextReply, type RemoteRef } from './replies.js'
import { type RetryOptions, withRetries } from './retry.js'
import type { Transport } from './transport.js'

/** The server's first reply, which gives its protocol and capabilities. */
export interface Advertisement {
  protocol: 0 | 2
  hash: HashKind
  /** The capabilities of its fetch command, such as `filter` and `shallow`. */
  fetchCapabilities: string[]
  /** Whether the server's own repository is shallow. Only protocol 0 advertises that. */
  isShallow: boolean
  /** The refs, under protocol 0. Protocol 2 lists them in a separate request. */
  refs: RemoteRef[]
}

/** Asks for the advertisement. A server that lacks the requested protocol answers in protocol 0. */
export async function discover(
  transport: Transport,
  protocol: 0 | 2,
  retry: RetryOptions
): Promise<Advertisement> {
  const read = (reply: Buffer): string[] => readSmartReply(transport.url, reply)
  const lines = await withRetries(() => transport.send(protocol, undefined, read), retry)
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

function readSmartReply(url: string, reply: Buffer): string[] {
  const start = reply.toString('latin1', 0, 70)
  if (/^[0-9a-f]{40,64}\t/.test(start)) {
    const problem = `${url} speaks git's dumb HTTP protocol, and milepost only the smart one`
    const remedy = `Serve it through git http-backend, or make a full clone and set ${setting('fetch', 'never')}.`
    throw new MilepostError('network', problem, remedy)
  }
  if (/^[^0-9a-f]/.test(start)) {
    const remedy = 'Check the address, and any proxy or sign-in page in front of it.'
    throw new MilepostError('network', `${url} is not a git server that speaks smart HTTP`, remedy)
  }
  return readTextReply(reply)
}

/** Has isomorphic-git parse protocol 0's refs out of the reply that we already have. No request is made. */
async function advertisedRefs(url: string, lines: readonly string[], hash: HashKind): Promise<RemoteRef[]> {
  // isomorphic-git would mistake an empty server's placeholder and a shallow server's boundary for refs.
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
