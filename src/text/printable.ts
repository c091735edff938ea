import { closestMatch } from 'leven'

/** Escapes control characters, as in `\x0a`, so that a text stays on one line and cannot control a terminal. */
export function printable(text: string): string {
  return text
    .toWellFormed()
    .replace(
      /[^ -~\xa0-\u2027\u202a-\uffff]/g,
      (char) => `\\x${char.charCodeAt(0).toString(16).padStart(2, '0')}`
    )
}

/**
 * Escapes text so that GitHub's runner cannot take it for a workflow command. The runner reads a command from a line that
 * begins with `::`, and from `##[` anywhere in a line.
 */
export function inert(text: string): string {
  return printable(text)
    .replaceAll('##[', '##\\[')
    .replace(/^(\s*)::/, '$1\\::')
}

/** Created on first use, because loading its tables takes time and most runs cut nothing. */
let graphemes: Intl.Segmenter | undefined

/** Keeps at most `most` UTF-16 units, and never a part of what is seen as one character, such as an emoji or a flag. */
export function shorten(text: string, most: number): string {
  if (text.length <= most) return text
  graphemes ??= new Intl.Segmenter('en')
  // Whether a character ends at the cut depends only on the text before it and on the next code point.
  const firstDropped = graphemes.segment(text.slice(0, most + 2)).containing(most)
  return `${text.slice(0, firstDropped?.index)}...`
}

/** Quotes a value for a message, shortened and with control characters escaped. */
export function quote(text: string): string {
  return `'${printable(shorten(text, 200))}'`
}

/** The first few values, quoted, and how many more there are. */
export function quoteSome(texts: readonly string[], most: number = 10): string {
  const listed = texts.slice(0, most).map(quote).join(', ')
  return texts.length > most ? `${listed} and ${texts.length - most} more` : listed
}

export function counted(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? '' : 's'}`
}

export function byteSize(bytes: number): string {
  return bytes < 1e6 ? `${(bytes / 1e3).toFixed(1)} kB` : `${(bytes / 1e6).toFixed(1)} MB`
}

/** Suggests the name that `typed` probably misspells or abbreviates. Returns '' if no name is close. */
export function didYouMean(typed: string, names: readonly string[], lead: string = ''): string {
  const word = typed.toLowerCase()
  const meant =
    closestMatch(word, names, { maxDistance: word.length > 2 ? 2 : 0 }) ??
    names.find((name) => word.length > 2 && name.startsWith(word))
  return meant ? `Did you mean ${quote(lead + meant)}?` : ''
}
