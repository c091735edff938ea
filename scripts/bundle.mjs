// Builds dist/: the Action, the command and the library, each with the licences of what it bundles.
//
//   node scripts/bundle.mjs [FOLDER]
import { execFileSync } from 'node:child_process'
import { appendFileSync, cpSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { dirname, join, resolve } from 'node:path'
import ncc from '@vercel/ncc'

const root = resolve(import.meta.dirname, '..')
const dist = resolve(process.argv[2] ?? join(root, 'dist'))
const build = join(root, 'build')

const BUNDLES = [
  // CommonJS starts faster than a module, which matters for a process this short.
  { entry: 'action/index.js', folder: '.', esm: false, inEntry: ['@actions/core', 'semver'] },
  { entry: 'cli/index.js', folder: 'cli', esm: false, inEntry: ['semver'] },
  { entry: 'index.js', folder: 'library', esm: true, inEntry: ['semver'] }
]

function write(path, content, mode) {
  mkdirSync(dirname(path), { recursive: true })
  writeFileSync(path, content, { mode })
}

/** A copy marked free of side effects lets the bundler drop the HTTP client that @actions/core never uses for us. */
function shadowActionsCore() {
  const copy = join(build, 'node_modules/@actions/core')
  cpSync(join(root, 'node_modules/@actions/core'), copy, { recursive: true })
  const manifest = JSON.parse(readFileSync(join(copy, 'package.json'), 'utf8'))
  write(join(copy, 'package.json'), JSON.stringify({ ...manifest, sideEffects: false }))
}

/** One character beyond ASCII makes the engine hold, and scan, the whole script at two bytes each. */
function asAscii(code) {
  return code.replace(/[\x80-\uffff]/g, (char) => `\\u${char.charCodeAt(0).toString(16).padStart(4, '0')}`)
}

/** ncc lists the packages of the parts that load on demand, and misses those in the entry itself. */
function licenceOf(name) {
  const folder = join(root, 'node_modules', name)
  const { license } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'))
  const file = readdirSync(folder).find((entry) => entry.startsWith('LICENSE'))
  return `\n${name}\n${license}\n${readFileSync(join(folder, file), 'utf8')}\n`
}

/** Only the declarations that the library's entry leads to. */
function copyTypes(file) {
  const text = readFileSync(join(build, file), 'utf8')
  write(join(dist, 'library/types', file), text)
  for (const [, imported] of text.matchAll(/from '(\..*)\.js'/g)) {
    copyTypes(join(dirname(file), `${imported}.d.ts`))
  }
}

for (const folder of [build, dist]) rmSync(folder, { recursive: true, force: true })
execFileSync(process.execPath, [join(root, 'node_modules/typescript/bin/tsc'), '--declaration'], {
  cwd: root,
  stdio: 'inherit'
})
shadowActionsCore()

for (const { entry, folder, esm, inEntry } of BUNDLES) {
  // Minified, the entry is read and compiled in half the time.
  const options = {
    minify: true,
    esm,
    cache: false,
    quiet: true,
    assetBuilds: false,
    license: 'licenses.txt',
    target: 'es2022'
  }
  const { code, assets } = await ncc(join(build, entry), options)
  write(join(dist, folder, 'index.js'), asAscii(code), folder === 'cli' ? 0o755 : 0o644)
  for (const [name, { source }] of Object.entries(assets)) write(join(dist, folder, name), source)
  appendFileSync(join(dist, folder, 'licenses.txt'), inEntry.map(licenceOf).join(''))
  write(join(dist, folder, 'package.json'), `${JSON.stringify({ type: esm ? 'module' : 'commonjs' })}\n`)
}
copyTypes('index.d.ts')
rmSync(build, { recursive: true })
