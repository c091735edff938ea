import { MIB } from '../../errors/limits.js'
import type { GitObject } from './git-object.js'

const CAPACITY_BYTES = 32 * MIB
const OVERHEAD_BYTES = 256

/** Recently unpacked objects, which later deltas build on. The older half is dropped when it fills. */
export class ObjectCache {
  private recent = new Map<string, GitObject>()
  private older = new Map<string, GitObject>()
  private recentBytes: number = 0

  get(key: string): GitObject | undefined {
    return this.recent.get(key) ?? this.older.get(key)
  }

  set(key: string, object: GitObject): void {
    if (this.recentBytes > CAPACITY_BYTES / 2) {
      this.older = this.recent
      this.recent = new Map()
      this.recentBytes = 0
    }
    this.recent.set(key, object)
    this.recentBytes += object.data.length + OVERHEAD_BYTES
  }
}
