const LONGEST = 40
const CHECK_DIGITS = 6

/** Any text as a label that every spelling can hold. Texts that would lose what tells them apart end in a checksum. */
export function toLabel(text: string): string {
  const label = text
    .toLowerCase()
    .replace(/[^a-z\d]+/g, '-')
    .replace(/^-|-$/g, '')
  if (text === '' || (label !== '' && label.length <= LONGEST)) return withoutLeadingZero(label)
  const sum = [...text].reduce(
    (hash, char) => Math.imul(hash ^ (char.codePointAt(0) ?? 0), 0x01000193),
    0x811c9dc5
  )
  const check = `x${(sum >>> 8).toString(16).padStart(CHECK_DIGITS, '0')}`
  return `${label.slice(0, LONGEST - check.length - 1)}-${check}`.replace(/^-|-(?=-)/g, '')
}

/** SemVer forbids `007`, and PEP 440 reads it as 7. */
export function withoutLeadingZero(word: string): string {
  return /^0\d+$/.test(word) ? `n${word}` : word
}
