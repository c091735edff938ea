import { isBuiltin } from 'node:module'
import { join, resolve } from 'node:path'
import { build, buildSync } from 'esbuild'
import manifest from '../../package.json' with { type: 'json' }

const OPTIONS = { bundle: true, platform: 'node', target: 'node20', write: false, metafile: true }
const UNBUNDLED = { ...OPTIONS, external: ['*'], format: 'esm', outdir: '.' }
const inspect = (...entryPoints) => Object.values(buildSync({ ...UNBUNDLED, entryPoints }).metafile.outputs)
export const exportsOf = (file) => inspect(file)[0].exports

/** Exports the library, and each module that action/ or cli/ imports. Two exports of one name fail the build. */
export function engineEntry(engineImport) {
  const imports = inspect('build/action/*.js', 'build/cli/*.js').flatMap(({ imports }) => imports)
  const paths = imports.map(({ path }) => path).filter((path) => engineImport.test(path))
  const library = exportsOf('build/index.js')
  const lines = [...new Set(paths)].sort().map((path) => {
    const names = exportsOf(join('build/cli', path)).filter((name) => !library.includes(name))
    return `export { ${names} } from '${path.slice(1)}'`
  })
  return ["export * from './index.js'", ...lines].join('\n')
}

/** One CommonJS file. An import for which `externalPath` gives a path is required from there. */
export async function bundle(contents, externalPath = () => false) {
  const setup = ({ onResolve, onLoad }) => {
    onResolve({ filter: /./ }, ({ path, namespace }) => {
      if (namespace === 'stub') return { path, external: true }
      if (isBuiltin(path) || path === 'undici') return { path, namespace: 'stub' }
      return externalPath(path) ? { path: externalPath(path), external: true } : undefined
    })
    // Octokit gets our own `fetch`, so undici is never called. In a user's ESM bundle, `require` cannot reach Node's modules.
    const stub = (path) =>
      path === 'undici' ? '{}' : `process.getBuiltinModule?.('${path}') ?? require('${path}')`
    onLoad({ filter: /./, namespace: 'stub' }, ({ path }) => ({ contents: `module.exports = ${stub(path)}` }))
  }
  const { outputFiles, metafile } = await build({
    ...OPTIONS,
    stdin: { contents, resolveDir: resolve('build') },
    minify: true,
    legalComments: 'none',
    supported: { 'dynamic-import': false },
    define: { PACKAGE_VERSION: JSON.stringify(manifest.version) },
    plugins: [{ name: 'externals', setup }]
  })
  return { code: outputFiles[0].text, files: Object.keys(metafile.inputs) }
}
