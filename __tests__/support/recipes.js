// Puts the recipes of docs/recipes.md together as the page tells its readers to.
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { parse } from 'yaml'
import { PROJECT } from './product.js'

const blocksOf = (text) => [...text.matchAll(/```yaml\n([^]*?)```/g)].map(([, block]) => block)

const isSettings = (block) => block.startsWith('# .milepost.yml')

function assemble(frame, blocks) {
  const workflow = parse(frame)
  for (const part of blocks.map((block) => parse(block))) {
    if (Array.isArray(part)) Object.values(workflow.jobs)[0].steps.push(...part)
    else Object.assign(workflow, part)
  }
  return workflow
}

function readSection(section) {
  const [opening, ...recipes] = section.split(/^### /m)
  const [frame, releaseStep] = blocksOf(opening)
  return recipes.map((text) => {
    const blocks = blocksOf(text)
      .filter((block) => !isSettings(block))
      .map((block) => block.replace('# The GitHub release step\n', () => releaseStep))
    return [text.split('\n')[0], assemble(frame, blocks)]
  })
}

const sections = readFileSync(join(PROJECT, 'docs/recipes.md'), 'utf8').split(/^## /m)

/** Each recipe's whole workflow, by its title. */
export const RECIPES = Object.fromEntries(sections.flatMap(readSection))

/** The text of a recipe's .milepost.yml, if it has one. */
export function settingsOf(title) {
  const recipes = sections.flatMap((section) => section.split(/^### /m))
  return blocksOf(recipes.find((text) => text.startsWith(`${title}\n`))).find(isSettings)
}
