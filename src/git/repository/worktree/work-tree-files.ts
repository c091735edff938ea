import { type BigIntStats, lstatSync, readlinkSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { objectId } from '../../formats/digest.js'
import type { IndexEntry } from '../../formats/index-file.js'
import { canonicalMode, MODES } from '../../formats/tree.js'
import { ifPresent, nativePath } from '../files.js'
import type { Repository } from '../repository.js'
import { attributeLookup, type Attributes } from './attributes.js'
import { compareContent, type Comparison } from './file-content.js'

const NANOSECONDS = 1_000_000_000n

/** Compares the files of a work tree with their index entries. */
export class WorkTreeFiles {
  private readonly realFolders = new Map<string, boolean>([['.', true]])
  private readonly trustsModes: boolean
  private readonly hasSymlinks: boolean
  private readonly trustsChangeTime: boolean
  private attributesOf: ((path: string) => Attributes) | undefined

  /** `indexTime` is when the index was written, in seconds. */
  constructor(
    private readonly repository: Repository,
    private readonly root: string,
    private readonly index: IndexEntry[],
    private readonly indexTime: number
  ) {
    const isWindows = process.platform === 'win32'
    this.trustsModes = !isWindows && repository.config.flag('core.filemode') !== false
    this.hasSymlinks = repository.config.flag('core.symlinks') ?? !isWindows
    // Git and Node mean different things by a file's change time on Windows.
    this.trustsChangeTime = !isWindows && repository.config.flag('core.trustctime') !== false
  }

  /** Returns undefined if the path is absent, or if one of its folders is a symbolic link. */
  stat(path: string): BigIntStats | undefined {
    const folder = dirname(path)
    if (!this.realFolders.has(folder)) this.realFolders.set(folder, this.stat(folder)?.isDirectory() ?? false)
    if (!this.realFolders.get(folder)) return undefined
    return ifPresent(() =>
      lstatSync(nativePath(join(this.root, path)), { bigint: true, throwIfNoEntry: false })
    )
  }

  /** Compares a file or a symbolic link, but not a submodule, with its entry. */
  compare(entry: IndexEntry): Comparison {
    const stats = this.stat(entry.path)
    if (!stats || !this.hasMode(stats, entry.mode)) return 'different'
    const hasSameSize = Number(BigInt.asUintN(32, stats.size)) === entry.size
    // Git records a size of 0 to force a comparison of the content.
    if (!hasSameSize && entry.size !== 0) return 'different'
    const looksUntouched =
      hasSameSize &&
      isTime(stats.mtimeNs, entry.modified) &&
      (!this.trustsChangeTime || isTime(stats.ctimeNs, entry.changed))
    // A file written in the same second as the index may have changed unnoticed ("racy git"), so it must be
    // read.
    if (looksUntouched && entry.size !== 0 && entry.modified[0] < this.indexTime) return 'same'
    const comparison = this.compareBytes(entry, stats)
    // In a fresh checkout every file is racy. If its filter cannot be run, trust the times rather than fail.
    return typeof comparison === 'object' && looksUntouched ? 'same' : comparison
  }

  private hasMode(stats: BigIntStats, mode: number): boolean {
    if (mode === MODES.symlink) return stats.isSymbolicLink() || (!this.hasSymlinks && stats.isFile())
    return stats.isFile() && (!this.trustsModes || canonicalMode(Number(stats.mode)) === mode)
  }

  private compareBytes(entry: IndexEntry, stats: BigIntStats): Comparison {
    const { hash, config } = this.repository
    const path = join(this.root, entry.path)
    if (stats.isSymbolicLink()) {
      const target = readlinkSync(nativePath(path), 'latin1')
      const data = Buffer.from(process.platform === 'win32' ? target.replaceAll('\\', '/') : target, 'latin1')
      return objectId(hash, { type: 'blob', data }) === entry.id ? 'same' : 'different'
    }
    const attributes = (): Attributes => {
      this.attributesOf ??= attributeLookup(this.repository, this.root, this.index)
      return this.attributesOf(entry.path)
    }
    return compareContent({ path, size: Number(stats.size), attributes }, entry.id, hash, config)
  }
}

function isTime(time: bigint, [seconds, nanoseconds]: [number, number]): boolean {
  return (
    Number(BigInt.asUintN(32, time / NANOSECONDS)) === seconds && Number(time % NANOSECONDS) === nanoseconds
  )
}
