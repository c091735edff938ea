import { join } from 'node:path'
import type { Location } from '../locate.js'
import { isPerWorktree } from '../refs/ref-store.js'

export function refRoot({ gitDir, commonDir }: Location, name: string): string {
  return isPerWorktree(name) ? gitDir : commonDir
}

export function refPath(location: Location, name: string): string {
  return join(refRoot(location, name), name)
}

export function logPath(location: Location, name: string): string {
  return join(refRoot(location, name), 'logs', name)
}
