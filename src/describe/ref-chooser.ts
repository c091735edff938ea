import { compileGlob, type Matcher } from '../text/glob.js'
import type { Patterns } from '../text/name-filter.js'

/**
 * name-rev's patterns match a ref's whole name, or the suffix after any slash: `v1*` matches refs/tags/v1.0. A
 * ref that matched by a suffix is printed in its short form.
 */
export function refChooser({ match, exclude }: Patterns): (name: string) => 'whole' | 'suffix' | undefined {
  const [wanted, unwanted] = [match, exclude].map((patterns) =>
    patterns.map((pattern) => compileGlob(pattern))
  )
  return (name) => {
    const ends = name.split('/').map((_, index, parts) => parts.slice(index).join('/'))
    const firstFit = (fits: Matcher): number => ends.findIndex((end) => fits(end))
    if (unwanted.some((fits) => firstFit(fits) >= 0)) return undefined
    const deepest = wanted.length > 0 ? Math.max(...wanted.map(firstFit)) : 0
    return deepest < 0 ? undefined : deepest > 0 ? 'suffix' : 'whole'
  }
}
