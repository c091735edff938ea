/** A directive, either on one line or as a block in parentheses. Comments have been removed. */
const DIRECTIVE = /^[ \t]*(\w+)[ \t]*(?:\(([^)]*)\)?|(.*))/gm

/** The module path in a go.mod. The message of an error is meant to follow the file's name. */
export function goModulePath(text: string): string {
  const paths = [...text.replace(/\/\/.*/g, '').matchAll(DIRECTIVE)]
    .filter(([, verb]) => verb === 'module')
    .map((found) => (found.at(2) ?? found[3]).trim().replace(/^"(.*)"$/, '$1'))
  if (paths.length !== 1) throw new Error(`has ${paths.length > 0 ? 'more than one' : 'no'} module line`)
  if (!/^[\w.~+/-]+$/.test(paths[0])) throw new Error('has a module line that is not one module path')
  return paths[0]
}
