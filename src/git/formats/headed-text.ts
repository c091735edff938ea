import { decodeText } from '../../text/lossless-text.js'

/** The layout that commits and tags share: header lines, a blank line, a message. */
export interface HeadedText {
  /** The first value of a header. */
  header(name: string): string | undefined
  lines: string[]
  message: string
}

export function parseHeadedText(data: Buffer): HeadedText {
  const gap = data.indexOf('\n\n')
  const lines = decodeText(data, 0, gap < 0 ? data.length : gap + 1)
    .split('\n')
    .slice(0, -1)
  const header = (name: string): string | undefined =>
    lines.find((line) => line.startsWith(`${name} `))?.slice(name.length + 1)
  return { lines, header, message: gap < 0 ? '' : decodeMessage(data.subarray(gap + 2), header('encoding')) }
}

function decodeMessage(bytes: Buffer, encoding: string | undefined): string {
  try {
    if (encoding) return new TextDecoder(encoding).decode(bytes)
  } catch {
    // Git, too, shows the bytes as they are when it does not know the encoding.
  }
  return decodeText(bytes)
}
