import type { UnmergedCommit } from '../publish/find-unreviewed.js'
import type { ReleaseRun } from '../publish/run-releases.js'
import type { WorkTreeState } from '../source/work-tree-state.js'

/** What holds for one run, whichever package it is at. */
export interface Run {
  workTree: WorkTreeState
  /** Whether any of these outputs will be read. */
  wants(...names: string[]): boolean
  /** The room for one package's notes. */
  notesBytes: number
  releaser: ReleaseRun['releaser']
  /** Set if the run may create tags, and the commit is not merged. */
  unmerged: UnmergedCommit | undefined
  /** What `label` stands for, once an output has asked for it. */
  label?: Promise<string>
  /** The tags on the commit, once the run has made its own. */
  tagsAtCommit?: string[]
  /** The size of the commit's history, once an output has asked for it. */
  commitCount?: Promise<number>
}
