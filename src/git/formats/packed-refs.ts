import { damaged } from '../../errors/milepost-error.js'
import { compareBytes, decodeText } from '../../text/lossless-text.js'
import { quote } from '../../text/printable.js'
import { type HashKind, isObjectId } from './git-object.js'
import { type Ref, TAGS } from './ref.js'

export function parsePackedRefs(data: Buffer, hash: HashKind): Ref[] {
  const lines = decodeText(data).split('\n')
  if (lines.pop()) throw damaged('packed-refs is cut short')
  const traits = lines[0]?.startsWith('#') ? (lines.shift() ?? '').split(' ') : []
  // Under these traits, a ref with no "^" line after it is known not to be a tag object.
  const peeledPrefix = traits.includes('fully-peeled')
    ? 'refs/'
    : traits.includes('peeled')
      ? TAGS
      : undefined
  const refs: Ref[] = []
  for (const line of lines) {
    const isPeel = line.startsWith('^') && refs.length > 0
    const id = isPeel ? line.slice(1) : line.slice(0, hash.digits)
    if (!isObjectId(id, hash) || (!isPeel && line[hash.digits] !== ' ')) {
      throw damaged(`packed-refs has the unexpected line ${quote(line)}`)
    }
    if (isPeel) refs[refs.length - 1].peeled = id
    else {
      const name = line.slice(hash.digits + 1)
      refs.push({ name, id, peeled: peeledPrefix && name.startsWith(peeledPrefix) ? id : undefined })
    }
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
