import { readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { dirname, join, relative } from 'node:path'

const IMPORT = /^(?:import|export) \{(.*)\} from '(\..*)';$/gm

/**
 * Writes engine.js, which exports the library, and whatever the doors and the parts that load on demand
 * import from the code that every run loads. Those parts are made to import it from there: the bundler can
 * then join that code into one scope, which starts faster than a hundred modules do.
 */
export function writeEngineEntry(build, doors, libraryExports) {
  const files = readdirSync(build, { recursive: true }).filter(
    (file) => file.endsWith('.js') && !file.startsWith('node_modules')
  )
  const read = (file) => readFileSync(join(build, file), 'utf8')
  const importsOf = (file) =>
    [...read(file).matchAll(IMPORT)].map(([, names, path]) => ({
      names: names.match(/\w+/g) ?? [],
      file: join(dirname(file), path)
    }))
  const isDoor = (file) => doors.includes(dirname(file))

  const fromDoors = files
    .filter(isDoor)
    .flatMap(importsOf)
    .filter(({ file }) => !isDoor(file))
  const eager = new Set(['index.js', ...fromDoors.map(({ file }) => file)])
  for (const file of eager) for (const imported of importsOf(file)) eager.add(imported.file)
  const lazy = files.filter((file) => !isDoor(file) && !eager.has(file))

  const origins = new Map(libraryExports.map((name) => [name, 'index.js']))
  for (const { names, file } of [
    ...fromDoors,
    ...lazy.flatMap(importsOf).filter(({ file }) => eager.has(file))
  ]) {
    for (const name of names.filter((other) => !libraryExports.includes(other))) {
      if ((origins.get(name) ?? file) !== file) throw new Error(`Two modules export ${name}.`)
      origins.set(name, file)
    }
  }
  for (const file of lazy) {
    const entry = `./${relative(dirname(file), 'engine.js')}`
    const redirected = read(file).replace(IMPORT, (line, _, path) =>
      eager.has(join(dirname(file), path)) ? line.replace(path, entry) : line
    )
    writeFileSync(join(build, file), redirected)
  }
  writeFileSync(
    join(build, 'engine.js'),
    [...origins].map(([name, file]) => `export { ${name} } from './${file}'\n`).join('')
  )
}
