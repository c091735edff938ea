// Builds dist/, or the folder given. See docs/architecture.md.
import { cpSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { dirname, join, relative, resolve } from 'node:path'
import ncc from '@vercel/ncc'
import { transformSync } from 'esbuild'
import { compile } from './compile.mjs'
import { bundle } from './esbuild.mjs'
import { licencesOf } from './licences.mjs'

/** Each loads on demand from a file in packages/, which the Action, the command and the library share. */
const LARGE =
  '@actions/github isomorphic-git smol-toml yaml @rgrove/parse-xml http-proxy-agent https-proxy-agent'.split(
    ' '
  )
/** `require` cannot load an ES module on Node 20.16, so all code becomes CommonJS. */
const COMMON_JS = { format: 'cjs', minify: true, supported: { 'dynamic-import': false } }

const dist = resolve(process.argv[2] ?? join(import.meta.dirname, '../../dist'))
process.chdir(join(import.meta.dirname, '../..'))
function write(file, content) {
  mkdirSync(dirname(join(dist, file)), { recursive: true })
  writeFileSync(join(dist, file), content, { mode: content.startsWith('#!') ? 0o755 : 0o644 })
}

for (const folder of ['build', dist]) rmSync(folder, { recursive: true, force: true })
for (const [file, text] of compile()) write(join('library/types', file), text)
const fileOf = (name) => `packages/${name.replace('@actions/', '')}.js`
const pathsFrom = (folder) => Object.fromEntries(LARGE.map((name) => [name, `${folder}/${fileOf(name)}`]))
const bundles = await Promise.all(
  LARGE.map((name) => bundle({ entryPoints: [name], outfile: join(dist, fileOf(name)) }))
)

// Marked as free of side effects, @actions/core is bundled without its HTTP client, which we never call.
const core = 'build/node_modules/@actions/core'
cpSync('node_modules/@actions/core', core, { recursive: true })
const manifest = JSON.parse(readFileSync(`${core}/package.json`, 'utf8'))
writeFileSync(`${core}/package.json`, JSON.stringify({ ...manifest, sideEffects: false }))
const options = { externals: pathsFrom('.'), esm: false, cache: false, quiet: true }
const { code, assets } = await ncc(resolve('build/action/index.js'), options)
for (const [file, { source }] of Object.entries({ ...assets, 'index.js': { source: code } })) {
  write(file, transformSync(source, { minify: true, legalComments: 'none' }).code)
}

// The command and the library share their code, which esbuild can split off only from ES modules.
const { inputs, outputs } = await bundle({
  entryPoints: { 'cli/index': 'build/cli/index.js', 'engine/index': 'build/index.js' },
  outdir: 'build/split',
  chunkNames: 'engine/[name]-[hash]',
  format: 'esm',
  splitting: true,
  externals: pathsFrom('..')
})
for (const path of Object.keys(outputs)) {
  write(relative('build/split', path), transformSync(readFileSync(path), COMMON_JS).code)
}

// `import` and `require` reach the same objects, so `instanceof` holds across them.
const names = outputs['build/split/engine/index.js'].exports
const assignments = names.map((name) => `exports.${name} = require('../engine/index.js').${name}\n`)
write('library/index.cjs', assignments.join(''))
write('library/index.js', `export { ${names.join(', ')} } from './index.cjs'\n`)
write('library/index.d.ts', "export * from './types/index.js'\n")
write('library/package.json', '{"type":"module"}\n')
for (const folder of ['.', 'library/types']) write(`${folder}/package.json`, '{"type":"commonjs"}\n')
const files = [inputs, ...bundles.map(({ inputs }) => inputs)].flatMap(Object.keys)
write('licenses.txt', licencesOf([...files, 'node_modules/@actions/core/']))
rmSync('build', { recursive: true })
