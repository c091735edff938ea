import type { Scopes } from '../options/settings.js'

/** Whose a commit's `Release-As` line is: this package's, another's, or whichever packages the commit touches. */
export type Owner = 'own' | 'other' | 'open'

/** Release bots use these scopes, and mean no package by them. */
const GENERAL_SCOPE = /^(release|releases|version|main|master|trunk)$/

export function ownerOf(scope: string, { own, all }: Scopes): Owner {
  const names = scope
    .toLowerCase()
    .split(/[\s,]+/)
    .filter(Boolean)
  if (names.some((name) => own.includes(name))) return 'own'
  if (all) return names.some((name) => all.has(name)) ? 'other' : 'open'
  return names.every((name) => GENERAL_SCOPE.test(name)) ? 'open' : 'other'
}

export function withoutReleaseAs(message: string): string {
  return message.replace(/(?<=^|\n)[^\S\n]*release-as:[^\n]*/gi, '')
}
