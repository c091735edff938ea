import { damaged } from '../../errors/milepost-error.js'
import { compareBytes, decodeText, encodeText } from '../../text/lossless-text.js'
import { quote } from '../../text/printable.js'
import type { HashKind } from './git-object.js'
import type { Ref } from './ref.js'

export function parsePackedRefs(data: Buffer, hash: HashKind): Ref[] {
  const text = decodeText(data)
  if (text && !text.endsWith('\n')) throw damaged('packed-refs is cut short')
  const id = `[0-9a-fA-F]{${hash.digits}}`
  const entry = new RegExp(`${id} [^\\n]*\\n(?:\\^${id}\\n)?`, 'y')
  const refs: Ref[] = []
  // The header may claim that a ref with no "^" line is no tag object, but git's own gc can make that untrue.
  for (let at = text.startsWith('#') ? text.indexOf('\n') + 1 : 0; at < text.length; at = entry.lastIndex) {
    entry.lastIndex = at
    const nameEnd = text.indexOf('\n', at)
    if (!entry.test(text)) {
      throw damaged(`packed-refs has the unexpected line ${quote(text.slice(at, nameEnd))}`)
    }
    const peeled = entry.lastIndex > nameEnd + 1 ? text.slice(nameEnd + 2, entry.lastIndex - 1) : undefined
    refs.push({
      name: text.slice(at + hash.digits + 1, nameEnd),
      id: text.slice(at, at + hash.digits),
      peeled
    })
  }
  return refs
}

export function writePackedRefs(refs: readonly Ref[]): string {
  const traits = refs.every(({ peeled }) => peeled) ? 'peeled fully-peeled sorted' : 'sorted'
  const lines = refs
    .toSorted((a, b) => compareBytes(a.name, b.name))
    .map(({ name, id, peeled = id }) => `${id} ${name}\n${peeled === id ? '' : `^${peeled}\n`}`)
  return `# pack-refs with: ${traits} \n${lines.join('')}`
}

/** The content of packed-refs without these refs and their peeled ids. Every other byte stays. */
export function withoutPackedRefs(data: Buffer, names: readonly string[], hash: HashKind): Buffer {
  const unwanted = new Set(names.map((name) => encodeText(name).toString('latin1')))
  const entry = new RegExp(`(?<=^|\\n)[0-9a-fA-F]{${hash.digits}} ([^\\n]*)\\n(?:\\^[^\\n]*\\n)?`, 'g')
  const kept = data
    .toString('latin1')
    .replace(entry, (lines, name: string) => (unwanted.has(name) ? '' : lines))
  return Buffer.from(kept, 'latin1')
}
