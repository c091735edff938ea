import { expandRefName } from './ref.js'

const SHORT_FORMS = [
  /^refs\/(.+)/,
  /^refs\/tags\/(.+)/,
  /^refs\/heads\/(.+)/,
  /^refs\/remotes\/(.+)/,
  /^refs\/remotes\/(.+)\/HEAD$/
]

/** The shortest name that git would take for this ref. With `isStrict`, it may also mean no other. */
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
