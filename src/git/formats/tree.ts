import { damaged } from '../../errors/milepost-error.js'
import { decodeText } from '../../text/lossless-text.js'
import type { HashKind } from './git-object.js'

export const MODES = {
  folder: 0o40000,
  file: 0o100644,
  executable: 0o100755,
  symlink: 0o120000,
  submodule: 0o160000
} as const

export interface TreeEntry {
  /** One of MODES. */
  mode: number
  name: string
  id: string
}

export type TreeReader = (id: string) => TreeEntry[]

export function parseTree(data: Buffer, hash: HashKind): TreeEntry[] {
  const entries: TreeEntry[] = []
  for (let at = 0; at < data.length;) {
    const space = data.indexOf(0x20, at)
    const nul = data.indexOf(0, at)
    const end = nul + 1 + hash.bytes
    if (space <= at || nul <= space + 1 || end > data.length) throw damaged('a tree has a malformed entry')
    entries.push({
      mode: canonicalMode(parseInt(data.toString('latin1', at, space), 8)),
      name: decodeText(data, space + 1, nul),
      id: data.toString('hex', nul + 1, end)
    })
    at = end
  }
  return entries
}

/** A folder's name ends in a slash, which keeps it apart from a file of that name. */
export function nameWithSlash({ name, mode }: TreeEntry): string {
  return mode === MODES.folder ? `${name}/` : name
}

/** Old repositories hold modes such as 100664; git keeps only the kind and the owner's execute bit. */
export function canonicalMode(mode: number): number {
  const kind = mode & 0o170000
  if (kind === 0o100000) return mode & 0o100 ? MODES.executable : MODES.file
  return kind === MODES.folder || kind === MODES.symlink ? kind : MODES.submodule
}
