import { compileGlob, type Matcher } from './glob.js'

export interface Patterns {
  match: readonly string[]
  exclude: readonly string[]
}

/** Accepts a name that matches no `exclude` pattern and, if there are `match` patterns, at least one of them. */
export function nameFilter({ match, exclude }: Patterns): Matcher {
  const wanted = match.map((pattern) => compileGlob(pattern))
  const unwanted = exclude.map((pattern) => compileGlob(pattern))
  return (name) =>
    !unwanted.some((fits) => fits(name)) && (!wanted.length || wanted.some((fits) => fits(name)))
}
