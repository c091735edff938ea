// SSH's binary encoding, from RFC 4251.
import { ByteReader } from '../formats/byte-reader.js'

/** The curves of ECDSA in SSH, from RFC 5656. `bytes` is the length of a coordinate. */
export const CURVES = [
  { name: 'nistp256', jwkName: 'P-256', nodeName: 'prime256v1', hash: 'sha256', bytes: 32 },
  { name: 'nistp384', jwkName: 'P-384', nodeName: 'secp384r1', hash: 'sha384', bytes: 48 },
  { name: 'nistp521', jwkName: 'P-521', nodeName: 'secp521r1', hash: 'sha512', bytes: 66 }
]

export function sshNumber(value: number): Buffer {
  const bytes = Buffer.alloc(4)
  bytes.writeUInt32BE(value)
  return bytes
}

export function sshStrings(...values: (string | Buffer)[]): Buffer {
  return Buffer.concat(values.flatMap((value) => [sshNumber(Buffer.byteLength(value)), Buffer.from(value)]))
}

/** An integer is signed, so a positive one whose top bit is set needs a zero before it. */
export function asPositive(magnitude: Buffer): Buffer {
  return magnitude[0] & 0x80 ? Buffer.concat([Buffer.of(0), magnitude]) : magnitude
}

export class SshReader extends ByteReader {
  string(): Buffer {
    return this.bytes(this.uint(4))
  }

  integer(): bigint {
    return BigInt(`0x0${this.string().toString('hex')}`)
  }
}
