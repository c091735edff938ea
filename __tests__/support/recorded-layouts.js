import { execFileSync } from 'node:child_process'
import { join } from 'node:path'
import { PROJECT } from './product.js'
import { newFolder } from './scratch.js'

/** A fresh copy of the repositories that git 2.55 made, with its answers in expected.tsv. */
export function unpackLayouts() {
  const folder = newFolder()
  execFileSync('tar', ['-xzf', join(PROJECT, '__tests__/data/new-layouts.tar.gz'), '-C', folder])
  return join(folder, 'layouts')
}
