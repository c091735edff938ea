import { damaged } from '../../errors/milepost-error.js'
import { compareBytes, decodeText } from '../../text/lossless-text.js'
import { quote } from '../../text/printable.js'
import { type HashKind, isObjectId } from './git-object.js'
import type { Ref } from './ref.js'

export function parsePackedRefs(data: Buffer, hash: HashKind): Ref[] {
  const lines = decodeText(data).split('\n')
  if (lines.pop()) throw damaged('packed-refs is cut short')
  // The header may claim that a ref with no "^" line is no tag object, but git's own gc can make that untrue.
  if (lines[0]?.startsWith('#')) lines.shift()
  const refs: Ref[] = []
  for (const line of lines) {
    const isPeel = line.startsWith('^') && refs.length > 0
    const id = isPeel ? line.slice(1) : line.slice(0, hash.digits)
    if (!isObjectId(id, hash) || (!isPeel && line[hash.digits] !== ' ')) {
      throw damaged(`packed-refs has the unexpected line ${quote(line)}`)
    }
    if (isPeel) refs[refs.length - 1].peeled = id
    else refs.push({ name: line.slice(hash.digits + 1), id, peeled: undefined })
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
