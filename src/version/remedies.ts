// The inputs that warnings advise. Each is worked out so that it ends the warning.
import { setting } from '../errors/remedies.js'
import { compileGlob, escapeGlob } from '../text/glob.js'
import { groupBy } from '../text/group-by.js'
import { printable, quoteSome } from '../text/printable.js'
import type { VersionName } from './tags/tag-name.js'
import type { VersionTag } from './tags/version-tags.js'

/** The input that makes a tag's family count. An empty prefix cannot be given, so a pattern stands for it. */
export function selecting({ prefix, letter }: VersionName): string {
  return prefix ? setting('prefix', printable(prefix)) : setting('match', `${letter}[0-9]*`)
}

/** The input that keeps the base, and leaves the rivals out. Only its separator tells `v2_0` from `v1.0`. */
export function keeping(base: VersionTag, rivals: readonly VersionName[]): string {
  if (base.prefix) return selecting(base)
  const start = /^[vV]?\.?/.exec(base.name)?.[0] ?? ''
  const isAlike = rivals.some(({ prefix, letter }) => /^[vV]?\.?\d/.test(`${prefix}${letter}0`))
  return setting('match', `${start}[0-9]*${isAlike ? `${base.version.separator}*` : ''}`)
}

/** The input that leaves out all these tags and no version tag: where it can, one pattern for the tags of one shape. */
export function excluding(names: readonly string[], versions: readonly VersionTag[]): string {
  const shapes = groupBy(names, (name) => escapeGlob(name).replace(/\d+/g, '[0-9]*'))
  const patterns = [...shapes].flatMap(([shape, alike]) => {
    const fits = compileGlob(shape)
    return alike.length > 1 && !versions.some(({ name }) => fits(name)) ? shape : alike.map(escapeGlob)
  })
  if (patterns.length === 1) return `set ${setting('exclude', printable(patterns[0]))}`
  return `give exclude these lines: ${quoteSome(patterns)}`
}
