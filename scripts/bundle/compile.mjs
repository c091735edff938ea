import { basename } from 'node:path'
import ncc from '@vercel/ncc'

/** Octokit gets our own `fetch`, so the HTTP client that @actions/github brings, a fifth of the archive, is never called. */
const NO_UNDICI = '({ ProxyAgent: class {} })'
const PACKAGE_FOLDER = /^(.*node_modules[\\/]((?:@[^\\/]+[\\/])?[^\\/]+))/

/**
 * Runs ncc on one entry. Returns the entry's code, the parts that load on demand by their file names, and
 * the files of packages that went in. `imported` are the packages that our own source names.
 */
export async function compile(entry, { externals, imported = [] }) {
  const { code, assets, stats } = await ncc(entry, {
    esm: false,
    cache: false,
    quiet: true,
    assetBuilds: false,
    target: 'es2022',
    externals
  })
  const { chunks, chunkGraph } = stats.compilation
  const parts = [...chunks].map((chunk) => {
    const modules = chunkGraph.getChunkModules(chunk).flatMap((module) => [...(module.modules ?? [module])])
    const files = modules.flatMap(({ resource }) => resource ?? [])
    return { chunk, files, packaged: files.flatMap(packageOf) }
  })
  const lazy = parts
    .filter(({ chunk }) => !chunk.hasRuntime())
    .map((part) => ({
      id: part.chunk.id,
      name: `${nameOf(part, imported)}.js`,
      code: portable(assets[[...part.chunk.files][0].replace('.cjs', '.js')].source.toString())
    }))
  if (new Set(lazy.map(({ name }) => name)).size < lazy.length) {
    throw new Error('Two parts of the bundle have one name.')
  }
  return {
    code: withFixedPaths(compiledAtOnce(portable(code)), lazy),
    lazy,
    packaged: parts.flatMap(({ packaged }) => packaged)
  }
}

function packageOf(file) {
  const [, folder, name] = PACKAGE_FOLDER.exec(file) ?? []
  return folder ? { file, folder, name } : []
}

/** Our own part is named after the module that is asked for, and one of packages after those that we import. */
function nameOf({ chunk, files, packaged }, imported) {
  const groups = [...chunk.groupsIterable]
  const requested = [
    ...new Set(groups.flatMap(({ origins }) => origins.map(({ request }) => basename(request, '.js'))))
  ].sort()
  if (packaged.length < files.length) return requested.join('+')
  const named = imported.filter((name) => packaged.some((other) => other.name === name))
  const name = named.join('+').replaceAll('@', '').replaceAll('/', '-') || `for-${requested.join('+')}`
  return `packages/${name}`
}

/** A user's bundler cannot follow a computed path. */
function withFixedPaths(code, lazy) {
  if (lazy.length === 0) return code
  const computed = 'require("./" + __nccwpck_require__.u(chunkId))'
  if (!code.includes(computed)) throw new Error('ncc loads its parts in a new way.')
  const loaders = lazy.map(({ id, name }) => `${id}: () => require('./${name}')`)
  return code.replace(computed, () => `({ ${loaders.join(', ')} })[chunkId]()`)
}

/** Where a user's bundle is an ES module, there is no `__dirname`, and `require` cannot reach Node's own modules. */
function portable(code) {
  return code
    .replace('require("undici")', NO_UNDICI)
    .replace(/^.*__nccwpck_require__\.ab = __dirname.*$/m, '')
    .replace(
      /(?<![\w.])require\(("(?!\.)[\w:/]+")\)/g,
      (call, name) => `(process.getBuiltinModule?.(${name}) ?? ${call})`
    )
}

/** V8 compiles a parenthesised `function` as it reads it. An arrow it would skim, and read again when it is called. */
function compiledAtOnce(code) {
  return code.replace(/^(\/\*+\/ )?\(\(([\w, ]*)\) => \{/gm, '$1(function ($2) {')
}
