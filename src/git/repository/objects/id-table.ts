/** Numbers object ids from 0 up. It stores them as bytes, because a Map of strings made walks twice as slow. */
export class IdTable {
  /** The ids in the order of their numbers. */
  ids: Uint8Array
  private count: number = 0
  /** Open addressing; a slot holds an id's number plus one. */
  private slots: Int32Array = new Int32Array(1024)

  constructor(private readonly idBytes: number) {
    this.ids = new Uint8Array((this.slots.length / 2) * idBytes)
  }

  /** The number of the id at `start` in `source`, which is added if it is new. */
  numberOf(source: Uint8Array, start: number): number {
    if (this.count * 2 === this.slots.length) this.grow()
    const slot = this.slotOf(source, start)
    if (this.slots[slot] === 0) {
      const { ids, idBytes } = this
      for (let at = 0, to = this.count * idBytes; at < idBytes; at++) ids[to + at] = source[start + at]
      this.slots[slot] = ++this.count
    }
    return this.slots[slot] - 1
  }

  hex(number: number): string {
    return Buffer.from(this.ids.buffer, number * this.idBytes, this.idBytes).toString('hex')
  }

  /** The slot that holds the id, or the free one where it belongs. */
  private slotOf(source: Uint8Array, start: number): number {
    const { slots, ids, idBytes } = this
    const mask = slots.length - 1
    // Hash on the last bytes, because some people mine commit ids for a chosen prefix.
    const end = start + idBytes
    let slot =
      (source[end - 1] | (source[end - 2] << 8) | (source[end - 3] << 16) | (source[end - 4] << 24)) & mask
    for (; slots[slot] !== 0; slot = (slot + 1) & mask) {
      const stored = (slots[slot] - 1) * idBytes
      let at = 0
      while (at < idBytes && ids[stored + at] === source[start + at]) at++
      if (at === idBytes) break
    }
    return slot
  }

  private grow(): void {
    const ids = new Uint8Array(this.ids.length * 2)
    ids.set(this.ids)
    this.ids = ids
    this.slots = new Int32Array(this.slots.length * 2)
    for (let number = 0; number < this.count; number++) {
      this.slots[this.slotOf(ids, number * this.idBytes)] = number + 1
    }
  }
}
