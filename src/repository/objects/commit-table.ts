import { damaged } from '../../errors/milepost-error.js'
import type { CommitGraphFile } from '../../formats/commit-graph-file.js'
import { CommitHeader } from '../../formats/commit-header.js'
import { DECLINED } from '../../formats/inflate-commit-header.js'
import { ABSENT } from '../../formats/sorted-ids.js'
import type { Commit, CommitGraph } from '../../history/commit-graph.js'
import { IdTable } from './id-table.js'
import type { ObjectStore } from './object-store.js'

/**
 * The history in an object store. A commit in the commit-graph file goes by its position there;
 * the others are numbered on from the file's end, and are read once, when first asked for.
 */
export class CommitTable implements CommitGraph {
  private readonly filed: number
  private readonly ids: IdTable
  private readonly header: CommitHeader
  private readonly text: Uint8Array = new Uint8Array(4096)
  /** For each commit that has been read, where its record starts; 0 for the others. */
  private readonly starts: number[] = []
  /** A record is the date, the number of parents, and the parents. */
  private readonly records: number[] = [0]

  constructor(
    private readonly objects: ObjectStore,
    private readonly file: CommitGraphFile | undefined
  ) {
    this.filed = file?.count ?? 0
    this.ids = new IdTable(objects.hash.bytes)
    this.header = new CommitHeader(objects.hash)
  }

  commit(id: string): Commit {
    return this.numberOf(Buffer.from(id, 'hex'), 0)
  }

  id(commit: Commit): string {
    return this.file && commit < this.filed ? this.file.id(commit) : this.ids.hex(commit - this.filed)
  }

  has(commit: Commit): boolean {
    return commit < this.filed || this.starts[commit - this.filed] > 0 || this.load(commit - this.filed)
  }

  date(commit: Commit): number {
    return this.file && commit < this.filed
      ? this.file.date(commit)
      : this.records[this.starts[commit - this.filed]]
  }

  parents(commit: Commit): readonly Commit[] {
    if (this.file && commit < this.filed) return this.file.parents(commit)
    const { records } = this
    const start = this.starts[commit - this.filed] + 2
    const parents = new Array<Commit>(records[start - 1] | 0)
    for (let index = 0; index < parents.length; index++) parents[index] = records[start + index] | 0
    return parents
  }

  generation(commit: Commit): number {
    return (this.file && commit < this.filed && this.file.generation(commit)) || Infinity
  }

  private numberOf(ids: Uint8Array, start: number): Commit {
    const position = this.file ? this.file.positionOf(ids, start) : ABSENT
    if (position !== ABSENT) return position
    const row = this.ids.numberOf(ids, start)
    if (row === this.starts.length) this.starts.push(0)
    return this.filed + row
  }

  private load(row: number): boolean {
    const { header, objects, records } = this
    if (!this.readHeader(row)) return false
    const grafted = objects.grafts.size > 0 ? objects.grafts.get(this.ids.hex(row)) : undefined
    this.starts[row] = records.length
    records.push(header.date, grafted?.length ?? header.parentCount)
    if (grafted) records.push(...grafted.map((id) => this.commit(id)))
    else {
      for (let index = 0; index < header.parentCount; index++) {
        records.push(this.numberOf(header.parentIds, index * objects.hash.bytes))
      }
    }
    return true
  }

  private readHeader(row: number): boolean {
    const { header, objects, text } = this
    const isReplaced = objects.replacements.size > 0 && objects.replacements.has(this.ids.hex(row))
    const length = isReplaced ? DECLINED : objects.commitHeader(this.ids.ids, row * objects.hash.bytes, text)
    if (length !== DECLINED && header.parse(text, length)) return true
    const id = this.ids.hex(row)
    const object = objects.read(id)
    if (!object) return false
    if (object.type === 'commit' && header.parse(object.data, object.data.length)) return true
    throw damaged(`${id} is not a readable commit`)
  }
}
