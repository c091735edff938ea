import { LIMITS } from '../errors/limits.js'

/** Writes one package's notes, cut to a size in UTF-8. */
export type NotesWriter = (mostBytes: number) => string

/** Each package's notes. All get an equal share of the room, and what short notes leave over goes to the longer ones. */
export function shareRoom(writers: readonly NotesWriter[], roomBytes: number): string[] {
  const notes = writers.map((write) => write(Math.min(roomBytes, LIMITS.notesBytes)))
  const shortestFirst = notes
    .map((text, index) => ({ index, bytes: Buffer.byteLength(text) }))
    .sort((a, b) => a.bytes - b.bytes)
  let left = roomBytes
  for (const [served, { index, bytes }] of shortestFirst.entries()) {
    const share = left / (notes.length - served)
    if (bytes > share) notes[index] = writers[index](share)
    left -= Math.min(bytes, share)
  }
  return notes
}
