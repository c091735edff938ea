// Builds dist/, or the folder given: the Action, the command and the library around one engine.
import { cpSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { dirname, join, resolve } from 'node:path'
import ncc from '@vercel/ncc'
import { transformSync } from 'esbuild'
import { compile } from './compile.mjs'
import { bundle, engineEntry, exportsOf } from './engine.mjs'
import { licencesOf } from './licences.mjs'

/** Each is a file of its own, which a run reads only if it needs the package. */
const LARGE_PACKAGES = ['@actions/github', 'isomorphic-git', 'smol-toml', 'yaml']
/** How action/ and cli/ import the folders below them. */
const ENGINE_IMPORT = /^\.\.\/[a-z-]+\/.*/

const dist = resolve(process.argv[2] ?? join(import.meta.dirname, '../../dist'))
process.chdir(join(import.meta.dirname, '../..'))
const inputs = []
function write(file, content, mode) {
  mkdirSync(dirname(join(dist, file)), { recursive: true })
  writeFileSync(join(dist, file), content, { mode })
}
async function writeBundle(file, contents, externalPath, mode) {
  const { code, files } = await bundle(contents, externalPath)
  write(file, code, mode)
  inputs.push(...files)
}

for (const folder of ['build', dist]) rmSync(folder, { recursive: true, force: true })
for (const [file, text] of compile()) write(join('library/types', file), text)

const packageFile = (name) => `packages/${name.replace('@', '').replace('/', '-')}.js`
for (const name of LARGE_PACKAGES) await writeBundle(`engine/${packageFile(name)}`, `export * from '${name}'`)
const packagePath = (name) => LARGE_PACKAGES.includes(name) && `./${packageFile(name)}`
await writeBundle('engine/index.js', engineEntry(ENGINE_IMPORT), packagePath)
const enginePath = (path) => ENGINE_IMPORT.test(path) && '../engine/index.js'
await writeBundle('cli/index.js', "#!/usr/bin/env node\nimport './cli/index.js'", enginePath, 0o755)

// Marked as free of side effects, @actions/core is bundled without its HTTP client, which we never call.
const core = 'build/node_modules/@actions/core'
cpSync('node_modules/@actions/core', core, { recursive: true })
const manifest = JSON.parse(readFileSync(`${core}/package.json`, 'utf8'))
writeFileSync(`${core}/package.json`, JSON.stringify({ ...manifest, sideEffects: false }))
const options = { externals: { [ENGINE_IMPORT]: './engine/index.js' }, esm: false, cache: false, quiet: true }
const action = await ncc(resolve('build/action/index.js'), options)
write('index.js', transformSync(action.code, { minify: true, legalComments: 'none' }).code)

// `import` and `require` reach the same objects, so `instanceof` holds across them.
const names = exportsOf('build/index.js')
const assignments = names.map((name) => `exports.${name} = require('../engine/index.js').${name}\n`)
write('library/index.cjs', assignments.join(''))
write('library/index.js', `export { ${names.join(', ')} } from './index.cjs'\n`)
write('library/index.d.ts', "export * from './types/index.js'\n")
write('library/package.json', '{"type":"module"}\n')
for (const folder of ['.', 'library/types']) write(`${folder}/package.json`, '{"type":"commonjs"}\n')
write('licenses.txt', licencesOf([...inputs, 'node_modules/@actions/core/']))
rmSync('build', { recursive: true })
