import { expect, test } from '@jest/globals'
import { blobFinder } from '../../src/describe/blob-finder.js'
import { LIMITS } from '../../src/errors/limits.js'
import { MODES } from '../../src/git/formats/tree.js'

const entry = (kind, name, id) => ({ mode: MODES[kind], name, id })
const TREES = {
  root: [
    entry('folder', 'a', 'outer'),
    entry('file', 'b', 'twice'),
    entry('folder', 'copy', 'inner'),
    entry('symlink', 'link', 'target'),
    entry('executable', 'run', 'script')
  ],
  outer: [entry('folder', 'deep', 'inner'), entry('file', 'first', 'twice')],
  inner: [entry('file', 'leaf', 'nested')],
  later: [entry('folder', 'a', 'outer'), entry('file', 'new', 'added')]
}

test.each([
  ['nested', 'a/deep/leaf'],
  ['twice', 'a/first'],
  ['target', 'link'],
  ['script', 'run'],
  ['inner', undefined],
  ['absent', undefined]
])('the blob %s is at %s', (blob, path) => {
  expect(blobFinder((id) => TREES[id], blob)('root')).toBe(path)
})

test('a tree without the blob is read once, in whichever commit it comes again', () => {
  const read = []
  const pathIn = blobFinder((id) => (read.push(id), TREES[id]), 'added')
  expect(['root', 'root', 'later'].map((tree) => pathIn(tree))).toEqual([undefined, undefined, 'new'])
  expect(read).toEqual(['root', 'outer', 'inner', 'later'])
})

test('folders may nest up to the limit', () => {
  const read = (id) => [id === '0' ? entry('file', 'f', 'blob') : entry('folder', 'd', String(id - 1))]
  const find = (depth) => blobFinder(read, 'blob')(String(depth))
  expect(find(LIMITS.treeDepth)).toBe(`${'d/'.repeat(LIMITS.treeDepth)}f`)
  expect(() => find(LIMITS.treeDepth + 1)).toThrow(expect.objectContaining({ code: 'limit' }))
})
