/** A file's text, from UTF-8 or UTF-16, with or without a byte-order mark, and with plain line ends. */
export function decodeFile(bytes: Buffer): string {
  const [first, second] = bytes
  const isBigEndian = (first === 0xfe && second === 0xff) || first === 0
  const isLittleEndian = (first === 0xff && second === 0xfe) || second === 0
  const utf16 = isBigEndian ? 'utf-16be' : 'utf-16le'
  return new TextDecoder(isBigEndian || isLittleEndian ? utf16 : 'utf-8')
    .decode(bytes)
    .replace(/\r\n?/g, '\n')
}
