// Builds dist/: one engine, and the three doors to it. See docs/architecture.md.
//
//   node scripts/bundle/index.mjs [FOLDER]
import { execFileSync } from 'node:child_process'
import { cpSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { dirname, join, resolve } from 'node:path'
import { transformSync } from 'esbuild'
import { compile } from './compile.mjs'
import { writeEngineEntry } from './engine-entry.mjs'
import { licencesOf } from './licences.mjs'
import { declarationsIn } from './types.mjs'

const root = resolve(import.meta.dirname, '../..')
const dist = resolve(process.argv[2] ?? join(root, 'dist'))
const build = join(root, 'build')
const manifest = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'))

const DOORS = [
  { folder: 'action', file: 'index.js', engine: './engine/index.js' },
  { folder: 'cli', file: 'cli/index.js', engine: '../engine/index.js', mode: 0o755 }
]
const LIBRARY_EXPORTS = ['annotate', 'describe', 'MilepostError', 'nameRev', 'tag', 'version']

function write(path, content, mode) {
  mkdirSync(dirname(path), { recursive: true })
  writeFileSync(path, content, { mode })
}

/** The result is ASCII, which the JavaScript engine holds and scans at one byte a character. */
function writeMinified(file, code, mode) {
  const define = { PACKAGE_VERSION: JSON.stringify(manifest.version) }
  write(
    join(dist, file),
    transformSync(code, { minify: true, target: 'node20', legalComments: 'none', define }).code,
    mode
  )
}

/** A copy marked free of side effects lets the bundler drop the HTTP client that @actions/core never uses for us. */
function shadowActionsCore() {
  const copy = join(build, 'node_modules/@actions/core')
  cpSync(join(root, 'node_modules/@actions/core'), copy, { recursive: true })
  const own = JSON.parse(readFileSync(join(copy, 'package.json'), 'utf8'))
  write(join(copy, 'package.json'), JSON.stringify({ ...own, sideEffects: false }))
}

/** `import` and `require` reach the same objects, so `instanceof` holds across them. */
function writeLibrary() {
  const folder = join(dist, 'library')
  const assignments = LIBRARY_EXPORTS.map((name) => `exports.${name} = engine.${name}\n`)
  write(join(folder, 'index.cjs'), `const engine = require('../engine/index.js')\n${assignments.join('')}`)
  write(join(folder, 'index.js'), `export { ${LIBRARY_EXPORTS.join(', ')} } from './index.cjs'\n`)
  write(join(folder, 'index.d.ts'), "export * from './types/index.js'\n")
  write(join(folder, 'package.json'), '{"type":"module"}\n')
  write(join(folder, 'types/package.json'), '{"type":"commonjs"}\n')
  for (const [file, text] of declarationsIn(build)) write(join(folder, 'types', file), text)
}

for (const folder of [build, dist]) rmSync(folder, { recursive: true, force: true })
execFileSync(process.execPath, [join(root, 'node_modules/typescript/bin/tsc'), '--declaration'], {
  cwd: root,
  stdio: 'inherit'
})
shadowActionsCore()
writeEngineEntry(
  build,
  DOORS.map(({ folder }) => folder),
  LIBRARY_EXPORTS
)

const engine = await compile(join(build, 'engine.js'), {
  externals: { undici: 'undici' },
  imported: Object.keys(manifest.devDependencies)
})
for (const { name, code } of [{ name: 'index.js', code: engine.code }, ...engine.lazy]) {
  writeMinified(`engine/${name}`, code)
}
const packaged = engine.packaged
for (const { folder, file, engine, mode } of DOORS) {
  const door = await compile(join(build, folder, 'index.js'), {
    externals: { '/^\\.\\./[a-z-]+/.*/': engine }
  })
  writeMinified(file, door.code, mode)
  packaged.push(...door.packaged)
}
writeLibrary()
write(join(dist, 'licenses.txt'), licencesOf(packaged))
// CommonJS starts faster than a module, which matters for a process this short.
write(join(dist, 'package.json'), '{"type":"commonjs"}\n')
rmSync(build, { recursive: true })
