/** Spells out control characters, so that a text stays on its line and cannot steer a terminal. */
export function printable(text: string): string {
  return text
    .toWellFormed()
    .replace(/[\p{Cc}\u2028\u2029]/gu, (char) => `\\x${char.charCodeAt(0).toString(16).padStart(2, '0')}`)
}

/** A value as a message cites it. */
export function quote(text: string): string {
  return `'${printable(text.length > 200 ? `${text.slice(0, 200)}…` : text)}'`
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
