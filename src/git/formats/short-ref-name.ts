import { expandRefName } from './ref.js'

const SHORT_FORMS = [
  /^refs\/(.+)/s,
  /^refs\/tags\/(.+)/s,
  /^refs\/heads\/(.+)/s,
  /^refs\/remotes\/(.+)/s,
  /^refs\/remotes\/(.+)\/HEAD$/s
]

/** The shortest name that git resolves to this ref. With `isStrict`, no other ref may match that name at all. */
export function shortRefName(name: string, exists: (name: string) => unknown, isStrict: boolean): string {
  const candidates = SHORT_FORMS.flatMap((form) => form.exec(name)?.[1] ?? []).reverse()
  const isClear = (short: string): boolean => {
    const meanings = expandRefName(short)
    const rivals = isStrict
      ? meanings.filter((other) => other !== name)
      : meanings.slice(0, meanings.indexOf(name))
    return !rivals.some(exists)
  }
  return candidates.find(isClear) ?? name
}
