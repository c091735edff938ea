export interface Ref {
  /** The full name, such as refs/tags/v1. */
  name: string
  id: string
  /** The id reached by following tag objects to the end, if the ref store records it. */
  peeled?: string | undefined
}

export interface PeeledRef extends Ref {
  peeled: string
}

/** A ref as it is stored: it may stand for another ref. */
export type StoredRef = Ref | { name: string; target: string }

export const TAGS = 'refs/tags/'
export const BRANCHES = 'refs/heads/'
export const REMOTE_BRANCHES = 'refs/remotes/'

export function tagName(ref: Ref): string {
  return ref.name.slice(TAGS.length)
}

export function isAnnotated(ref: PeeledRef): boolean {
  return ref.peeled !== ref.id
}

/** The rules of git-check-ref-format, with names of one level allowed. */
export function isValidRefName(name: string): boolean {
  return !/^@?$|[^!-~\x80-\uffff]|[~^:?*[\\]|\.\.|@\{|(^|\/)[./]|\.lock(\/|$)|[./]$/.test(name)
}

/** The refs that a short name may mean, in git's order of preference. */
export function expandRefName(name: string): string[] {
  const remote = REMOTE_BRANCHES + name
  return [name, `refs/${name}`, TAGS + name, BRANCHES + name, remote, `${remote}/HEAD`]
}

/** For refs/tags/a/b, these are refs, refs/tags and refs/tags/a. None of them can be a ref beside it. */
export function namesAbove(name: string): string[] {
  return [...name.matchAll(/\//g)].map(({ index }) => name.slice(0, index))
}
