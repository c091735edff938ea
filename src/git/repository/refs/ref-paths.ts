import { join } from 'node:path'
import type { Location } from '../locate.js'

/** The git directory that holds a ref. Each linked worktree has its own HEAD and a few other refs, and shares the rest. */
export function refRoot({ gitDir, commonDir }: Location, name: string): string {
  const isPerWorktree = !name.startsWith('refs/') || /^refs\/(bisect|worktree|rewritten)\//.test(name)
  return isPerWorktree ? gitDir : commonDir
}

export function refPath(location: Location, name: string): string {
  return join(refRoot(location, name), name)
}

export function logPath(location: Location, name: string): string {
  return join(refRoot(location, name), 'logs', name)
}
