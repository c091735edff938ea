import { closestMatch } from 'leven'
import { quote } from './printable.js'

/** Suggests the name that `typed` probably misspells or abbreviates. Returns '' if no name is close. */
export function didYouMean(typed: string, names: readonly string[], lead: string = ''): string {
  const word = typed.toLowerCase()
  const meant =
    closestMatch(word, names, { maxDistance: word.length > 2 ? 2 : 0 }) ??
    names.find((name) => word.length > 2 && name.startsWith(word))
  return meant ? `Did you mean ${quote(lead + meant)}?` : ''
}
