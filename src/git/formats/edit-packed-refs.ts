import { encodeText } from '../../text/lossless-text.js'
import type { HashKind } from './git-object.js'

/** The content of packed-refs without these refs and their peeled ids. Every other byte stays. */
export function withoutPackedRefs(data: Buffer, names: readonly string[], hash: HashKind): Buffer {
  const unwanted = new Set(names.map((name) => encodeText(name).toString('latin1')))
  const entry = new RegExp(`(?<=^|\\n)[0-9a-fA-F]{${hash.digits}} ([^\\n]*)\\n(?:\\^[^\\n]*\\n)?`, 'g')
  const kept = data
    .toString('latin1')
    .replace(entry, (lines, name: string) => (unwanted.has(name) ? '' : lines))
  return Buffer.from(kept, 'latin1')
}
