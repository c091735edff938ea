import { compileGlob, type Matcher } from './glob.js'

export interface Patterns {
  match: readonly string[]
  exclude: readonly string[]
}

/** Passes a name that fits no `exclude` and, if there are any, one `match`. */
export function nameFilter({ match, exclude }: Patterns): Matcher {
  const wanted = match.map((pattern) => compileGlob(pattern))
  const unwanted = exclude.map((pattern) => compileGlob(pattern))
  return (name) =>
    !unwanted.some((fits) => fits(name)) && (!wanted.length || wanted.some((fits) => fits(name)))
}
