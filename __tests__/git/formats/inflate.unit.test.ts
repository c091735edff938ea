import { constants, deflateSync, inflateSync } from 'node:zlib'
import { expect, test } from '@jest/globals'
import fc from 'fast-check'
import { DECLINED, inflateCommit } from '../../../src/git/formats/inflate-commit.js'
import { inflateExactly } from '../../../src/git/formats/inflate.js'
import { seeded } from '../../support/arbitraries.js'

/** As in a pack, other bytes follow the stream. */
function inflate(stream, part = 'header') {
  const input = Buffer.concat([Buffer.alloc(3), stream, Buffer.alloc(40)])
  const output = new Uint8Array(4096)
  const length = inflateCommit(
    new DataView(input.buffer, input.byteOffset, input.length),
    3,
    input.length,
    output,
    part
  )
  return length === DECLINED ? undefined : Buffer.from(output.subarray(0, length))
}

const id = fc.uint8Array({ minLength: 20, maxLength: 20 }).map((bytes) => Buffer.from(bytes).toString('hex'))
const name = fc.oneof(
  fc.string({ unit: 'binary', maxLength: 40 }),
  fc.nat(600).map((length) => 'ab'.repeat(length))
)
const commit = fc
  .tuple(id, fc.array(id, { maxLength: 5 }), name, fc.string({ size: 'large' }))
  .map(([tree, parents, who, message]) => {
    const person = `${who.replaceAll('\n', '')} <dev@example.com> 1600000000 +0000`
    const header = Buffer.from(
      `tree ${tree}\n${parents.map((parent) => `parent ${parent}\n`).join('')}author ${person}\ncommitter ${person}\n`
    )
    return { header, whole: Buffer.concat([header, Buffer.from(`\n${message}`)]) }
  })
const settings = fc.record({
  level: fc.integer({ min: 0, max: 9 }),
  strategy: fc.constantFrom(
    constants.Z_DEFAULT_STRATEGY,
    constants.Z_FIXED,
    constants.Z_HUFFMAN_ONLY,
    constants.Z_RLE
  ),
  windowBits: fc.integer({ min: 9, max: 15 })
})

test("stored, fixed and dynamic blocks give zlib's bytes, up to the committer's line", () => {
  const blockTypes = new Set()
  fc.assert(
    fc.property(commit, settings, ({ header, whole }, options) => {
      const stream = deflateSync(whole, options)
      blockTypes.add((stream[2] >> 1) & 3)
      expect(inflate(stream)?.toString('latin1')).toBe(header.toString('latin1'))
    }),
    seeded(1500)
  )
  expect(blockTypes).toEqual(new Set([0, 1, 2]))
})

test("a whole commit is declined or has zlib's bytes, and a wrong checksum is declined", () => {
  let inflated = 0
  fc.assert(
    fc.property(commit, settings, ({ whole }, options) => {
      const stream = deflateSync(whole, options)
      const ours = inflate(stream, 'whole')
      if (ours) inflated++
      expect(ours ?? whole).toEqual(whole)
      stream[stream.length - 1] ^= 1
      expect(inflate(stream, 'whole')).toBeUndefined()
    }),
    seeded(300)
  )
  expect(inflated).toBeGreaterThan(150)
})

test('a header that spans blocks, outgrows the buffer or never ends is left to zlib', () => {
  const long = (length) =>
    Buffer.from(
      `tree x\nauthor ${Array.from({ length }, (_, index) => (index * 7919) % 1009).join('')}\ncommitter x\n`
    )
  expect(inflate(deflateSync(long(500), { memLevel: 1 }))).toBeUndefined()
  expect(inflate(deflateSync(long(5000)))).toBeUndefined()
  expect(inflate(deflateSync('tree x\nauthor y\n'))).toBeUndefined()
})

test('damaged input is declined or read as zlib reads it, and never throws', () => {
  fc.assert(
    fc.property(
      commit,
      settings,
      fc.nat(),
      fc.integer({ min: 1, max: 255 }),
      ({ whole }, options, position, flips) => {
        const stream = deflateSync(whole, options)
        stream[position % (stream.length - 4)] ^= flips
        const ours = inflate(stream)
        let theirs
        try {
          // Without the checksum at its end, zlib too reads what it can.
          theirs = inflateSync(stream.subarray(0, -4), { finishFlush: constants.Z_SYNC_FLUSH })
        } catch {
          return
        }
        const shared = Math.min(ours?.length ?? 0, theirs.length)
        expect(ours?.toString('latin1', 0, shared) ?? '').toBe(theirs.toString('latin1', 0, shared))
      }
    ),
    seeded(3000)
  )
})

test('it inflates stream after stream, also after one that is damaged or of another size', () => {
  fc.assert(
    fc.property(fc.uint8Array({ maxLength: 3000, size: 'max' }), fc.nat(), (bytes, pick) => {
      const [data, stream] = [Buffer.from(bytes), deflateSync(bytes)]
      const flipped = Buffer.from(stream)
      flipped[flipped.length - 1 - (pick % 4)] ^= 1
      for (const [input, size] of [
        [flipped, data.length],
        [stream.subarray(0, -1), data.length],
        [stream, data.length + 1],
        [deflateSync(`${data}xx`), data.length]
      ]) {
        expect(inflateExactly(input, size)).toBeUndefined()
      }
      expect(inflateExactly(Buffer.concat([stream, stream]), data.length)).toEqual({
        data,
        length: stream.length
      })
    }),
    seeded(200)
  )
})
