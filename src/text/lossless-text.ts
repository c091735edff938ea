// Git's names are bytes, and need not be UTF-8. Each invalid byte is decoded to a lone surrogate, which encodes back to
// the same byte. So a name is matched, sorted and printed as it was stored.
import { isUtf8 } from 'node:buffer'

const STRAY_BYTE_BASE = 0xdc00

export function decodeText(bytes: Buffer, start: number = 0, end: number = bytes.length): string {
  const plain = bytes.toString('utf8', start, end)
  if (!plain.includes('\ufffd')) return plain
  let text = ''
  for (let at = start; at < end;) {
    const lead = bytes[at]
    const length = lead < 0xc0 ? 1 : lead < 0xe0 ? 2 : lead < 0xf0 ? 3 : 4
    const isWhole = lead < 0x80 || (at + length <= end && isUtf8(bytes.subarray(at, at + length)))
    text += isWhole ? bytes.toString('utf8', at, at + length) : String.fromCharCode(STRAY_BYTE_BASE + lead)
    at += isWhole ? length : 1
  }
  return text
}

export function encodeText(text: string): Buffer {
  if (text.isWellFormed()) return Buffer.from(text)
  const parts = text.split(/([\udc80-\udcff])/u)
  return Buffer.concat(
    parts.map((part, index) =>
      index % 2 ? Buffer.of(part.charCodeAt(0) - STRAY_BYTE_BASE) : Buffer.from(part)
    )
  )
}

/** Orders texts by their bytes, as git orders names. */
export function compareBytes(left: string, right: string): number {
  const shared = Math.min(left.length, right.length)
  for (let at = 0; at < shared; at++) {
    const a = left.charCodeAt(at)
    const b = right.charCodeAt(at)
    if (a !== b) return a < 0xd800 && b < 0xd800 ? a - b : Buffer.compare(encodeText(left), encodeText(right))
  }
  return left.length - right.length
}

/** Git folds the case of ASCII letters only. */
export function lowerAscii(text: string): string {
  return text.replace(/[A-Z]+/g, (letters) => letters.toLowerCase())
}
