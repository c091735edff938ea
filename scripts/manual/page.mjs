import { marked } from 'marked'

/** Reads the first table's rows, each with the project's lines and the command of the section that it links to. */
export function readRows(markdown) {
  const tokens = marked.lexer(markdown)
  const table = tokens.find((token) => token.type === 'table')
  return table.rows.map((cells) => {
    const [name, output, , how] = cells.map((cell) => cell.text)
    if (how.startsWith('Not run:')) return { name, isRun: false }

    const blocks = codeBlocksUnder(tokens, /\]\(#(.+?)\)/.exec(how)?.[1])
    const commands = blocks.filter((block) => block.lang === 'sh')
    if (commands.length !== 1) {
      throw new Error(`The row ${name} must start with "Not run:", or link to a section with one sh block.`)
    }
    const lines = blocks.filter((block) => block.lang !== 'sh').map((block) => `${block.text}\n`)
    return {
      name,
      isRun: true,
      output: output.replaceAll('`', ''),
      command: commands[0].text,
      lines: lines.join('')
    }
  })
}

function codeBlocksUnder(tokens, anchor) {
  const blocks = []
  let isInside = false
  for (const token of tokens) {
    if (token.type === 'heading') isInside = token.text.toLowerCase().replaceAll(' ', '-') === anchor
    else if (isInside && token.type === 'code') blocks.push(token)
  }
  return blocks
}
