import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'

/** The name, licence and licence text of each bundled package. Fails if any of its code is bundled twice. */
export function licencesOf(packaged) {
  const folders = new Map()
  const files = new Set()
  for (const { name, folder, file } of packaged) {
    if (files.has(file) || (folders.get(name) ?? folder) !== folder) {
      throw new Error(`${file} is a second copy.`)
    }
    files.add(file)
    folders.set(name, folder)
  }
  return [...folders.keys()]
    .sort()
    .map((name) => {
      const folder = folders.get(name)
      const { license } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'))
      const file = readdirSync(folder).find((entry) => /^licen[cs]e/i.test(entry))
      return `${name}\n${license}\n${file ? readFileSync(join(folder, file), 'utf8').trim() : ''}\n`
    })
    .join('\n\n')
}
