import { MilepostError } from '../../errors/milepost-error.js'
import { encodeText } from '../../text/lossless-text.js'

export const FLUSH = 0
export const DELIMITER = 1
const RESPONSE_END = 2

/** A line's payload, or one of the marks above. */
export type Packet = Buffer | number

export function writePackets(packets: readonly (string | number)[]): Buffer {
  const prefix = (length: number): Buffer => Buffer.from(length.toString(16).padStart(4, '0'))
  return Buffer.concat(
    packets.flatMap((packet) => {
      if (typeof packet === 'number') return prefix(packet)
      const payload = encodeText(`${packet}\n`)
      return [prefix(payload.length + 4), payload]
    })
  )
}

/** Yields the complete packets before it fails on a broken one, so that a server's last error line is still read. */
export function* readPackets(data: Buffer): Generator<Packet> {
  for (let at = 0; at < data.length;) {
    const prefix = data.toString('latin1', at, at + 4)
    const length = /^[0-9a-f]{4}$/i.test(prefix) ? parseInt(prefix, 16) : NaN
    if (length <= RESPONSE_END) {
      yield length
      at += 4
    } else if (length >= 4 && at + length <= data.length) {
      yield data.subarray(at + 4, at + length)
      at += length
    } else throw new MilepostError('damaged', 'the reply is cut short or garbled')
  }
}
