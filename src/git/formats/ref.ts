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
export function parentRefNames(name: string): string[] {
  return [...name.matchAll(/\//g)].map(({ index }) => name.slice(0, index))
}

/** The ways to shorten a ref's name, from the one that leaves the least. */
const SHORT_FORMS = [/^refs\/remotes\/(.+)\/HEAD$/s, /^refs\/(?:tags|heads|remotes)\/(.+)/s, /^refs\/(.+)/s]

/** The shortest name that git resolves to this ref. With `isStrict`, no other ref may match that name at all. */
export function shortRefName(name: string, exists: (name: string) => unknown, isStrict: boolean): string {
  const candidates = SHORT_FORMS.flatMap((form) => form.exec(name)?.[1] ?? [])
  const isClear = (short: string): boolean => {
    const meanings = expandRefName(short)
    const rivals = isStrict
      ? meanings.filter((other) => other !== name)
      : meanings.slice(0, meanings.indexOf(name))
    return !rivals.some(exists)
  }
  return candidates.find(isClear) ?? name
}

/** A branch's name without refs/heads/, and its newest commit. */
export interface BranchTip {
  name: string
  id: string
}
