import { MilepostError } from '../../errors/milepost-error.js'
import type { HashKind } from '../formats/git-object.js'
import { type FindBase, type IndexedPack, PackIndexer } from '../formats/index-pack.js'
import { readPackets } from '../formats/pkt-line.js'
import { ErrorLine } from './replies.js'

const PACK_BAND = 1
const ERROR_BAND = 3

/** Takes the pack out of a fetch's reply, under either protocol, and unpacks it while it arrives. */
export class PackReply {
  private readonly indexer: PackIndexer
  /** The start of a line whose end has not come yet. */
  private pending: Buffer = Buffer.alloc(0)
  private isRawPack: boolean = false

  constructor(hash: HashKind) {
    this.indexer = new PackIndexer(hash)
  }

  push(chunk: Buffer): void {
    let rest = this.pending.length > 0 ? Buffer.concat([this.pending, chunk]) : chunk
    while (!this.isRawPack && rest.length >= 4) {
      const start = rest.toString('latin1', 0, 4)
      // A server without side-band support sends the raw pack after its last pkt-line.
      this.isRawPack = start === 'PACK'
      const length = Math.max(parseInt(start, 16), 4)
      if (this.isRawPack || length > rest.length) break
      for (const packet of readPackets(rest.subarray(0, length || 4))) {
        if (typeof packet !== 'number') this.take(packet)
      }
      rest = rest.subarray(length)
    }
    if (this.isRawPack) this.indexer.push(rest)
    this.pending = this.isRawPack ? Buffer.alloc(0) : rest
  }

  /** Takes the rest of the reply. No closing flush is required, because the pack's checksum proves it complete. */
  end(rest: Buffer, findBase: FindBase): IndexedPack {
    this.push(rest)
    if (this.pending.length > 0) throw new MilepostError('damaged', 'the reply is cut short')
    return this.indexer.end(findBase)
  }

  private take(packet: Buffer): void {
    if (packet[0] === PACK_BAND) this.indexer.push(packet.subarray(1))
    else if (packet[0] === ERROR_BAND) throw new ErrorLine(packet.toString('utf8', 1))
    else if (packet.toString('latin1', 0, 4) === 'ERR ') throw new ErrorLine(packet.toString('utf8', 4))
  }
}
