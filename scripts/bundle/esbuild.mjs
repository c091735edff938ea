import { isBuiltin } from 'node:module'
import { build } from 'esbuild'
import manifest from '../../package.json' with { type: 'json' }

function stubFor(name, isOurs) {
  // Octokit gets our own `fetch`, so the HTTP client that it brings is never called.
  if (name === 'undici') return 'module.exports = {}'
  // Where a user bundles the library into an ES module, `require` cannot reach Node's own modules.
  const builtin = `process.getBuiltinModule?.('${name}') ?? module.require('${name}')`
  // Each chunk copies all own properties of a module that it imports, which slows the start. Inherited ones cost nothing.
  return `module.exports = ${isOurs ? `Object.create(${builtin})` : builtin}`
}

function setup({ onResolve, onLoad }) {
  const isStubbed = (name) => isBuiltin(name) || name === 'undici'
  onResolve({ filter: /^[\w:/]+$/ }, ({ path, importer }) => {
    const namespace = importer.includes('node_modules') ? 'stub' : 'our-stub'
    return isStubbed(path) ? { path, namespace } : undefined
  })
  onLoad({ filter: /./, namespace: 'stub' }, ({ path }) => ({ contents: stubFor(path, false) }))
  onLoad({ filter: /./, namespace: 'our-stub' }, ({ path }) => ({ contents: stubFor(path, true) }))
}

/** Minified for Node, with Node's own modules and undici replaced by the stubs above. `externals` are as ncc's. */
export async function bundle({ externals = {}, ...options }) {
  const redirect = ({ path }) => (externals[path] ? { path: externals[path], external: true } : undefined)
  const plugins = [
    { name: 'stubs', setup },
    { name: 'externals', setup: ({ onResolve }) => onResolve({ filter: /./ }, redirect) }
  ]
  const define = { PACKAGE_VERSION: JSON.stringify(manifest.version) }
  const shared = { bundle: true, platform: 'node', target: 'node20', minify: true, legalComments: 'none' }
  return (await build({ ...shared, ...options, define, metafile: true, plugins })).metafile
}
