export interface MessageParts {
  /** Without the blank lines before it. */
  text: string
  /** The first paragraph, on one line. */
  subject: string
  body: string
}

export function messageParts(message: string): MessageParts {
  const text = message.replace(/^\n+/, '')
  const end = [text.indexOf('\n\n'), text.indexOf('\r\n\r\n')].find((at) => at >= 0) ?? text.length
  let last = end
  while (last > 0 && '\r\n'.includes(text[last - 1])) last--
  return {
    text,
    subject: text.slice(0, last).replace(/\r?\n/g, ' '),
    body: text.slice(end).replace(/^[\r\n]+/, '')
  }
}

/** As `git tag -n` shows them. */
export function firstLines(message: string, count: number): string {
  return message
    .replace(/^\n+|\n$/g, '')
    .split('\n')
    .slice(0, count)
    .join('\n    ')
}
