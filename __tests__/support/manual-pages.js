// Reads the manual: README.md and every page under docs/.
import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { marked } from 'marked'
import { PROJECT } from './product.js'

/** Every Markdown token of a file, in the order written. */
export function tokensOf(page) {
  const tokens = []
  marked.walkTokens(
    marked.lexer(readFileSync(join(PROJECT, page), 'utf8')),
    (token) => void tokens.push(token)
  )
  return tokens
}

function kindOf({ lang, text }) {
  if (lang === 'mermaid' && /^gitGraph/m.test(text)) return 'history'
  if (lang !== 'yaml') return lang
  if (text.startsWith('# .milepost.yml')) return 'settings'
  return /^jobs:/m.test(text) ? 'workflow' : 'fragment'
}

function readBlocks(page) {
  const blocks = []
  let heading, settings
  for (const token of tokensOf(page)) {
    if (token.type === 'heading') heading = token.text
    if (token.type !== 'code') continue
    const [kind, text] = [kindOf(token), `${token.text}\n`]
    if (kind === 'settings') settings = text
    const name = kind === 'workflow' ? /^name: (.*)/m.exec(text)?.[1] : undefined
    const isMarkedNotRun = /^(#|%%) Not run/.test(text)
    blocks.push({ page, heading, kind, text, name, settings, isMarkedNotRun, title: `${page}, ${heading}` })
  }
  return blocks
}

export const PAGES = [
  'README.md',
  ...readdirSync(join(PROJECT, 'docs'), { recursive: true })
    .filter((path) => path.endsWith('.md'))
    .map((path) => `docs/${path.replaceAll('\\', '/')}`)
    .sort()
]

/** `settings` is the text of the nearest settings file above the block. */
const BLOCKS = PAGES.flatMap(readBlocks)

/**
 * The blocks of the pages whose path begins with `start`. A kind is `workflow`, `settings`, `fragment`, `history`,
 * or else the block's language, such as `console`.
 */
export function blocksOf(start, ...kinds) {
  return BLOCKS.filter(
    ({ page, kind }) => page.startsWith(start) && (kinds.length === 0 || kinds.includes(kind))
  )
}

/** The blocks that some test has to run. */
export function runnableBlocksOf(start) {
  return blocksOf(start, 'workflow', 'history', 'console', 'sh').filter((block) => !block.isMarkedNotRun)
}

/** The first block of a kind on a page, or under one of its headings. */
export function blockOf(page, kind, heading) {
  const block = blocksOf(page, kind).find((each) => heading === undefined || each.heading === heading)
  if (!block) throw new Error(`${page} has no ${kind} block under ${heading ?? 'any heading'}.`)
  return block
}
