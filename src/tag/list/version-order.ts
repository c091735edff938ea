import { encodeText } from '../../text/lossless-text.js'

/**
 * The order of `--sort=version:refname`: runs of digits compare as numbers, or as fractions if they begin with
 * a zero. A name with one of `suffixes` at the first difference sorts first: with `-rc`, v1.0-rc1 precedes
 * v1.0.
 */
export function versionOrder(suffixes: readonly string[]): (left: string, right: string) => number {
  const asBytes = (text: string): string =>
    /^[ -~]*$/.test(text) ? text : encodeText(text).toString('latin1')
  const known = suffixes.map(asBytes)
  return (left, right) => {
    const [a, b] = [asBytes(left), asBytes(right)]
    if (a === b) return 0
    let at = 0
    while (a[at] === b[at]) at++
    return suffixRank(a, at, known) - suffixRank(b, at, known) || compareAt(a, b, at)
  }
}

/** The list index of the suffix that overlaps position `at`. If several do, the earliest wins, then the longest. */
function suffixRank(name: string, at: number, suffixes: readonly string[]): number {
  let best = { rank: suffixes.length, start: Infinity, length: 0 }
  suffixes.forEach((suffix, rank) => {
    const start = name.indexOf(suffix, at - suffix.length)
    const isBetter = start < best.start || (start === best.start && suffix.length > best.length)
    if (start >= 0 && start <= at && isBetter) best = { rank, start, length: suffix.length }
  })
  return best.rank
}

function compareAt(a: string, b: string, at: number): number {
  const byByte = (a.charCodeAt(at) || 0) - (b.charCodeAt(at) || 0)
  let start = at
  while (isDigit(a, start - 1)) start--
  const shared = a.slice(start, at)
  const [digitsA, digitsB] = [digitsFrom(a, at), digitsFrom(b, at)]
  if (shared === '') {
    return (digitsA && digitsB && a[at] !== '0' && b[at] !== '0' && digitsA - digitsB) || byByte
  }
  if (shared[0] !== '0') return digitsA - digitsB || byByte
  // After leading zeros, more digits make a smaller fraction: 001 sorts before 00.
  return (/^0+$/.test(shared) && Math.sign(digitsB) - Math.sign(digitsA)) || byByte
}

function isDigit(text: string, at: number): boolean {
  return text[at] >= '0' && text[at] <= '9'
}

function digitsFrom(text: string, start: number): number {
  let end = start
  while (isDigit(text, end)) end++
  return end - start
}
