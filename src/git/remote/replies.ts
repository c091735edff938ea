import { MilepostError } from '../../errors/milepost-error.js'
import { decodeText } from '../../text/lossless-text.js'
import { type HashKind, isObjectId } from '../formats/git-object.js'
import { FLUSH, readPackets } from '../formats/pkt-line.js'
import { isValidRefName, type PeeledRef } from '../formats/ref.js'

export interface RemoteRef extends PeeledRef {
  /** For HEAD, the default branch. */
  target?: string | undefined
}

/** A server's own error message in a reply. `Transport.send` masks any secrets in it, and decides what it means. */
export class ErrorLine extends MilepostError {
  constructor(readonly reason: string) {
    super('network', 'the server sent an error')
  }
}

/** The lines of a reply that holds text only. Its closing flush proves that none is lost. */
export function readTextReply(reply: Buffer): string[] {
  const lines: string[] = []
  let flushesOwed = 1
  for (const packet of readPackets(reply)) {
    if (typeof packet === 'number') {
      if (packet === FLUSH) flushesOwed--
      continue
    }
    const line = decodeText(packet, 0, packet.at(-1) === 0x0a ? packet.length - 1 : packet.length)
    if (line.startsWith('ERR ')) throw new ErrorLine(line.slice('ERR '.length))
    lines.push(line)
    // The flush after the "# service" line opens a reply, and does not close it.
    flushesOwed = line.startsWith('# service=') ? 2 : 1
  }
  if (flushesOwed > 0) throw new MilepostError('damaged', 'the reply is cut short')
  return lines
}

/** The capabilities in a protocol 0 advertisement, where they follow the first ref after a NUL. */
export function capabilitiesIn(lines: readonly string[]): string[] {
  return lines.find((line) => line.includes('\0'))?.split(/[\0 ]/) ?? []
}

/** Whether the server acknowledged any `have` of a negotiation. */
export function readAcknowledgement(reply: Buffer): boolean {
  for (const packet of readPackets(reply)) {
    const line = typeof packet === 'number' ? '' : packet.toString('utf8', 0, 2000)
    if (line.startsWith('ACK ')) return true
    if (line.startsWith('NAK')) return false
    if (line.startsWith('ERR ')) throw new ErrorLine(line.slice('ERR '.length))
  }
  throw new MilepostError('damaged', 'the reply is cut short')
}

/** Parses the reply to `ls-refs`. */
export function parseRefList(lines: readonly string[], hash: HashKind): RemoteRef[] {
  const refs = lines.map((line): RemoteRef => {
    const [id, name = '', ...attributes] = line.split(' ')
    const attribute = (key: string): string | undefined =>
      attributes.find((text) => text.startsWith(key))?.slice(key.length)
    return { name, id, peeled: attribute('peeled:') ?? id, target: attribute('symref-target:') }
  })
  return checkedRefs(refs, hash)
}

/** Checks the ids, and drops refs whose names git would not accept. */
export function checkedRefs(refs: RemoteRef[], hash: HashKind): RemoteRef[] {
  if (!refs.every(({ id, peeled }) => isObjectId(id, hash) && isObjectId(peeled, hash))) {
    throw new MilepostError('damaged', 'the list of refs is garbled')
  }
  return refs.filter(({ name }) => isValidRefName(name))
}
