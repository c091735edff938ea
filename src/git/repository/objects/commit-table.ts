import { damaged } from '../../../errors/milepost-error.js'
import type { CommitGraphFile } from '../../formats/commit-graph-file.js'
import { type AuthoredText, parseAuthoredText } from '../../formats/commit.js'
import { CommitHeader } from '../../formats/commit-header.js'
import { DECLINED, READS_BEFORE_SHORTCUT } from '../../formats/inflate-commit.js'
import { ABSENT } from '../../formats/sorted-ids.js'
import type { Commit, CommitGraph } from '../../history/commit-graph.js'
import { IntColumn } from '../../history/commit-marks.js'
import { IdTable } from './id-table.js'
import type { ObjectStore } from './object-store.js'

/** A record is the date in two halves, the number of parents, and the parents. */
const [DATE_HIGH, DATE_LOW, PARENT_COUNT, PARENTS] = [0, 1, 2, 3]
const DATE_HALF = 2 ** 30
/** A search may walk far beyond the commits whose messages are needed, so only the first of them are kept. */
const MOST_KEPT_TEXTS = 10_000

/**
 * The history in an object store. A commit in the commit-graph file has its position in that file as its number. Other
 * commits get the numbers after those, and each is read once, when it is first asked for.
 */
export class CommitTable implements CommitGraph {
  /** The messages of the commits that were read since `keepTexts`, or at least of many. */
  texts: Map<Commit, AuthoredText> | undefined
  private readonly countInFile: number
  private readonly ids: IdTable
  private readonly header: CommitHeader
  private readonly text: Buffer = Buffer.alloc(4096)
  /** Where each commit's record starts; 0 until it is read. */
  private readonly starts = new IntColumn()
  private readonly records = new IntColumn()
  private recordsEnd: number = 1
  private reads: number = 0
  /**
   * The count of packs when a commit was found absent. It is not looked up again until a pack is added, which
   * matters because planning a fetch asks about it many times.
   */
  private readonly absences = new Map<Commit, number>()

  constructor(
    private readonly objects: ObjectStore,
    private readonly file: CommitGraphFile | undefined
  ) {
    this.countInFile = file?.count ?? 0
    this.ids = new IdTable(objects.hash.bytes)
    this.header = new CommitHeader(objects.hash)
  }

  /** From now on, commits are read whole. That spares a run which needs their messages from inflating them twice. */
  keepTexts(): void {
    this.texts ??= new Map()
  }

  commit(id: string): Commit {
    return this.numberOf(Buffer.from(id, 'hex'), 0)
  }

  id(commit: Commit): string {
    return this.file && commit < this.countInFile
      ? this.file.id(commit)
      : this.ids.hex(commit - this.countInFile)
  }

  has(commit: Commit): boolean {
    return (
      commit < this.countInFile ||
      this.starts.get(commit - this.countInFile) > 0 ||
      this.load(commit - this.countInFile)
    )
  }

  date(commit: Commit): number {
    if (this.file && commit < this.countInFile) return this.file.date(commit)
    const start = this.starts.get(commit - this.countInFile)
    return this.records.get(start + DATE_HIGH) * DATE_HALF + this.records.get(start + DATE_LOW)
  }

  parents(commit: Commit): readonly Commit[] {
    if (this.file && commit < this.countInFile) return this.file.parents(commit)
    const { records } = this
    const start = this.starts.get(commit - this.countInFile)
    const parents = new Array<Commit>(records.get(start + PARENT_COUNT))
    for (let index = 0; index < parents.length; index++) parents[index] = records.get(start + PARENTS + index)
    return parents
  }

  generation(commit: Commit): number {
    return (this.file && commit < this.countInFile && this.file.generation(commit)) || Infinity
  }

  private numberOf(ids: Uint8Array, start: number): Commit {
    const position = this.file ? this.file.positionOf(ids, start) : ABSENT
    return position === ABSENT ? this.countInFile + this.ids.numberOf(ids, start) : position
  }

  private load(row: number): boolean {
    const { header, objects, records } = this
    if (!this.readQuickly(row) && !this.readInFull(row)) return false
    const grafted = objects.grafts.size > 0 ? objects.grafts.get(this.ids.hex(row)) : undefined
    const count = grafted?.length ?? header.parentCount
    const start = this.recordsEnd
    const high = Math.floor(header.date / DATE_HALF)
    this.starts.set(row, start)
    records.set(start + DATE_HIGH, high)
    records.set(start + DATE_LOW, header.date - high * DATE_HALF)
    records.set(start + PARENT_COUNT, count)
    for (let index = 0; index < count; index++) {
      const parent = grafted
        ? this.commit(grafted[index])
        : this.numberOf(header.parentIds, index * objects.hash.bytes)
      records.set(start + PARENTS + index, parent)
    }
    this.recordsEnd += PARENTS + count
    return true
  }

  private readQuickly(row: number): boolean {
    const { objects, text } = this
    if (this.reads++ < READS_BEFORE_SHORTCUT) return false
    if (objects.replacements.size > 0 && objects.replacements.has(this.ids.hex(row))) return false
    const start = row * objects.hash.bytes
    const isKept = this.texts !== undefined && this.texts.size < MOST_KEPT_TEXTS
    let length = isKept ? objects.inflateCommit(this.ids.ids, start, text, 'whole') : DECLINED
    if (length === DECLINED) length = objects.inflateCommit(this.ids.ids, start, text, 'header')
    else this.texts?.set(this.countInFile + row, parseAuthoredText(text.subarray(0, length)))
    return length !== DECLINED && this.header.parse(text, length)
  }

  private readInFull(row: number): boolean {
    const { objects, absences } = this
    if (absences.get(row) === objects.packCount) return false
    const id = this.ids.hex(row)
    const object = objects.read(id)
    if (!object) absences.set(row, objects.packCount)
    else if (object.type !== 'commit' || !this.header.parse(object.data, object.data.length)) {
      throw damaged(`${id} is not a readable commit`)
    }
    return object !== undefined
  }
}
