import { posix } from 'node:path'

const CLOSING_SEPARATOR = /[/@_.-]+[vV]?$/

/** A package's name is its prefix without the closing separator: `@acme/web` for `@acme/web@`. */
export function packageName(prefix: string): string {
  return prefix.replace(/^refs\/tags\//, '').replace(CLOSING_SEPARATOR, '')
}

/** The package's folder: the first of its paths that is no pattern. */
export function firstFolder(paths: readonly string[]): string | undefined {
  return paths.find((path) => !/^:|[*?[]/.test(path))
}

/** The scopes that may name a package, the surest first: its name, that name's last part, and its folder's name. */
export function scopesOf(prefix: string, paths: readonly string[]): string[] {
  const name = packageName(prefix)
  return [name, posix.basename(name), posix.basename(firstFolder(paths) ?? '')].map((scope) =>
    scope.toLowerCase()
  )
}
