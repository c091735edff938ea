/** A file's text, from UTF-8 or UTF-16, with or without a byte-order mark, and with plain line ends. */
export function decodeFile(bytes: Buffer): string {
  const [first, second] = bytes
  const isBigEndian = (first === 0xfe && second === 0xff) || first === 0
  const isLittleEndian = (first === 0xff && second === 0xfe) || second === 0
  return new TextDecoder(isBigEndian ? 'utf-16be' : isLittleEndian ? 'utf-16le' : 'utf-8')
    .decode(bytes)
    .replace(/\r\n?/g, '\n')
}
