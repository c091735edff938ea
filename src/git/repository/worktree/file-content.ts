import { createHash } from 'node:crypto'
import { closeSync, openSync, readSync } from 'node:fs'
import { quote } from '../../../text/printable.js'
import { objectId, startObjectId } from '../../formats/digest.js'
import { checkObjectSize, type HashKind } from '../../formats/git-object.js'
import type { Config } from '../config.js'
import { ifPresent, nativePath, readIfPresent } from '../files.js'
import type { Attributes } from './attributes.js'

/** Whether a file holds a blob's content, or the reason why that cannot be told. */
export type Comparison = 'same' | 'different' | { undecidable: string }

export interface FileToCompare {
  path: string
  size: number
  attributes(): Attributes
}

const [NEWLINE, RETURN, DOS_END_OF_FILE] = Buffer.from('\n\r\x1a')
const PRINTABLE_CONTROLS = [...Buffer.from('\b\t\f\x1b')]

/** Compares a file with a blob as `git add` would store it, without running any filter program. */
export function compareContent(
  file: FileToCompare,
  blob: string,
  hash: HashKind,
  config: Config
): Comparison {
  const holds = (data: Buffer): boolean => objectId(hash, { type: 'blob', data }) === blob
  if (digestFile(file.path, startObjectId(hash, 'blob', file.size)) === blob) return 'same'

  const attributes = file.attributes()
  const filter = attributes.get('filter')
  if (filter === 'lfs') {
    const digest = digestFile(file.path, createHash('sha256'))
    const pointer = `version https://git-lfs.github.com/spec/v1\noid sha256:${digest}\nsize ${file.size}\n`
    return holds(Buffer.from(pointer)) ? 'same' : 'different'
  }
  if (
    typeof filter === 'string' &&
    ['clean', 'process'].some((key) => config.text(`filter.${filter}.${key}`))
  ) {
    return { undecidable: `the filter ${quote(filter)}` }
  }

  const encoding = attributes.get('working-tree-encoding')
  const endings = lineEndingRule(attributes, config)
  if (typeof encoding !== 'string' && endings === 'keep' && attributes.get('ident') !== true) {
    return 'different'
  }
  checkObjectSize('blob', file.size)
  let content = readIfPresent(file.path) ?? Buffer.alloc(0)
  if (typeof encoding === 'string') {
    const recoded = toUtf8(content, encoding)
    if (!recoded) return { undecidable: `the working-tree-encoding ${quote(encoding)}` }
    content = recoded
  }
  let text = content.toString('latin1')
  if (endings === 'convert' || (endings === 'detect' && !looksBinary(content))) {
    text = text.replaceAll('\r\n', '\n')
  }
  if (attributes.get('ident') === true) text = text.replace(/\$Id:[^$\n]*\$/g, () => '$Id$')
  return holds(Buffer.from(text, 'latin1')) ? 'same' : 'different'
}

/** Hashes a file in pieces, since it may be larger than memory. */
function digestFile(path: string, digest: ReturnType<typeof createHash>): string | undefined {
  return ifPresent(() => {
    const descriptor = openSync(nativePath(path), 'r')
    try {
      const piece = Buffer.allocUnsafe(64 * 1024)
      for (let length; (length = readSync(descriptor, piece)) > 0;) digest.update(piece.subarray(0, length))
      return digest.digest('hex')
    } finally {
      closeSync(descriptor)
    }
  })
}

function lineEndingRule(attributes: Attributes, config: Config): 'convert' | 'detect' | 'keep' {
  const text = attributes.get('text') ?? attributes.get('crlf')
  if (text === false) return 'keep'
  if (text === 'auto') return 'detect'
  if (text === true || text === 'input' || ['lf', 'crlf'].includes(String(attributes.get('eol')))) {
    return 'convert'
  }
  return config.text('core.autocrlf')?.toLowerCase() === 'input' || config.flag('core.autocrlf')
    ? 'detect'
    : 'keep'
}

/** Git's test: a NUL, a carriage return on its own, or more than one odd control character in 128. */
function looksBinary(content: Buffer): boolean {
  let printable = 0
  let odd = content.at(-1) === DOS_END_OF_FILE ? -1 : 0
  for (let at = 0; at < content.length; at++) {
    const byte = content[at]
    if (byte === 0 || (byte === RETURN && content[at + 1] !== NEWLINE)) return true
    if ((byte >= 0x20 && byte !== 0x7f) || PRINTABLE_CONTROLS.includes(byte)) printable++
    else if (byte !== RETURN && byte !== NEWLINE) odd++
  }
  return printable >> 7 < odd
}

function toUtf8(content: Buffer, encoding: string): Buffer | undefined {
  const label =
    /^utf-?16$/i.test(encoding) && content[0] === 0xfe ? 'utf-16be' : encoding.replace(/-bom$/i, '')
  try {
    return Buffer.from(new TextDecoder(label, { fatal: true }).decode(content))
  } catch {
    return undefined
  }
}
