import { posix } from 'node:path'
import { isTooLongToParse, TOO_LONG_TO_PARSE } from '../errors/limits.js'
import { messageOf } from '../errors/milepost-error.js'
import { valueAt } from '../text/collections.js'
import { decodeFile } from '../text/decode-file.js'
import { parseYaml } from '../text/parse-yaml.js'
import { quote } from '../text/printable.js'
import { compareVersions, type Version } from '../version/tags/version.js'
import { gradleVersion } from './gradle.js'
import type { ReadFile } from './manifest-file.js'
import { mavenVersion } from './maven.js'
import { msbuildVersion } from './msbuild.js'
import { templateVersion } from './template.js'

/** The version that a file states. It throws an Error whose message ends a sentence about the file. */
export async function statedVersion(path: string, read: ReadFile, template?: string): Promise<string> {
  const bytes = await read(path)
  if (!bytes) throw new Error('does not exist')
  const text = decodeFile(bytes)
  if (template !== undefined) return templateVersion(text, template)
  const name = posix.basename(path).toLowerCase()
  // Whatever its name, a file may hold only the version.
  if (!/^[vV]?\.?\d[\w.+-]*$/.test(text.trim())) {
    if (name === 'pom.xml') return mavenVersion({ path, bytes }, read)
    if (/\.(cs|fs|vb)proj$|^directory\.build\.props$/.test(name)) return msbuildVersion({ path, bytes }, read)
    if (name === 'gradle.properties') return gradleVersion(text)
  }
  const ending = posix.extname(name)
  if (!['.json', '.yaml', '.yml', '.toml'].includes(ending)) return text.trim()

  const data = await parse(text, ending)
  const places =
    ending === '.toml'
      ? ['package.version', 'workspace.package.version', 'project.version', 'tool.poetry.version']
      : ['version']
  const version = valueAt(data, 'package.version.workspace')
    ? await workspaceVersion(path, read)
    : places.map((place) => valueAt(data, place)).find(Boolean)
  if (typeof version === 'string') return version.trim()
  const isDynamic = [valueAt(data, 'project.dynamic')].flat().includes('version')
  throw new Error(isDynamic ? 'has a dynamic version' : `has no text at ${places.join(' or ')}`)
}

/** Cargo looks for the workspace's manifest from the package's folder up. */
async function workspaceVersion(path: string, read: ReadFile): Promise<unknown> {
  for (let folder = posix.dirname(path); ; folder = posix.dirname(folder)) {
    const bytes = await read(posix.join(folder, 'Cargo.toml'))
    const version = bytes && valueAt(await parse(decodeFile(bytes), '.toml'), 'workspace.package.version')
    if (version || folder === posix.dirname(folder)) return version
  }
}

async function parse(text: string, ending: string): Promise<unknown> {
  if (ending !== '.json' && isTooLongToParse(text)) throw new Error(TOO_LONG_TO_PARSE)
  try {
    if (ending === '.json') return JSON.parse(text)
    if (ending === '.toml') return (await import('smol-toml')).parse(text)
    return { version: await yamlVersion(text) }
  } catch (error) {
    throw new Error(`cannot be read: ${quote(messageOf(error).split('\n')[0])}`, { cause: error })
  }
}

/** Only this one value is resolved, because the library searches the whole document for each alias. */
async function yamlVersion(text: string): Promise<unknown> {
  const { yaml, document, fault } = await parseYaml(text)
  if (fault) throw new Error(`${fault.problem}, on line ${text.slice(0, fault.offset).split('\n').length}`)
  const node = document.get('version', true)
  const resolved = yaml.isAlias(node) ? node.resolve(document) : node
  return yaml.isScalar(resolved) ? resolved.value : undefined
}

/** `2.0.0rc1` is `2.0.0-rc.1` and `2.0.0-rc1`. A build counts only where both have one. */
export function isSameVersion(a: Version, b: Version): boolean {
  if (a.build && b.build && a.build !== b.build) return false
  const inPython = (version: Version): string => JSON.stringify([version.numbers, version.suffix.python])
  return compareVersions(a, b) === 0 || inPython(a) === inPython(b)
}
