import { posix } from 'node:path'
import { valueAt } from '../text/collections.js'
import { decodeFile } from '../text/decode-file.js'
import { compareVersions, type Version } from '../version/tags/version.js'
import { inheritedVersion } from './cargo-workspace.js'
import { gradleVersion } from './gradle.js'
import type { FoundFile, ReadFile } from './manifest-file.js'
import { mavenVersion } from './maven.js'
import { msbuildVersion } from './msbuild.js'
import { parseManifest, type Syntax } from './parse-manifest.js'
import { templateVersion } from './template.js'

interface Manifest extends FoundFile {
  text: string
}

interface Format {
  /** Matches the names of the files in this format, in lower case and without their folder. */
  fileName: RegExp
  /** How an error names these files when it lists the supported ones. */
  listedAs: string
  /** Whether a file with such a name may hold just the version instead, in which case it is not parsed. */
  mayBeOnlyVersion?: true
  version(file: Manifest, read: ReadFile): string | Promise<string>
}

const ONLY_VERSION = /^[vV]?\.?\d[\w.+-]*$/
const TOML_KEYS = ['package.version', 'workspace.package.version', 'project.version', 'tool.poetry.version']

/** To support another manifest, add a row. The first row that matches a file's name is used. */
const FORMATS: readonly Format[] = [
  { fileName: /.\.json$/s, listedAs: 'package.json', version: versionAt('json', ['version']) },
  { fileName: /.\.toml$/s, listedAs: 'Cargo.toml, pyproject.toml', version: versionAt('toml', TOML_KEYS) },
  { fileName: /.\.ya?ml$/s, listedAs: 'Chart.yaml', version: versionAt('yaml', ['version']) },
  { fileName: /^pom\.xml$/, listedAs: 'pom.xml', mayBeOnlyVersion: true, version: mavenVersion },
  {
    fileName: /\.(cs|fs|vb)proj$|^directory\.build\.props$/,
    listedAs: 'a .csproj, Directory.Build.props',
    mayBeOnlyVersion: true,
    version: msbuildVersion
  },
  {
    fileName: /^gradle\.properties$/,
    listedAs: 'gradle.properties',
    mayBeOnlyVersion: true,
    version: ({ text }) => gradleVersion(text)
  }
]

/** The kinds of file that need no template, as an error lists them. */
export const KINDS = `${FORMATS.map(({ listedAs }) => listedAs).join(', ')}, or a file that holds only the version`

/**
 * The version that a file states. A file in no known format is taken to hold only the version. On failure it throws an
 * Error whose message is meant to follow the file's name, such as "does not exist".
 */
export async function statedVersion(path: string, read: ReadFile, template?: string): Promise<string> {
  const bytes = await read(path)
  if (!bytes) throw new Error('does not exist')
  const text = decodeFile(bytes)
  if (template !== undefined) return templateVersion(text, template)
  const format = FORMATS.find(({ fileName }) => fileName.test(posix.basename(path).toLowerCase()))
  if (!format || (format.mayBeOnlyVersion && ONLY_VERSION.test(text.trim()))) return text.trim()
  return format.version({ path, bytes, text }, read)
}

/** Returns a reader that parses a file, and takes the version from the first of `keys` that has a value. */
function versionAt(syntax: Syntax, keys: readonly string[]): Format['version'] {
  return async ({ path, text }, read) => {
    const data = await parseManifest(text, syntax, 'version')
    const version = valueAt(data, 'package.version.workspace')
      ? await inheritedVersion(posix.dirname(path), data, read)
      : keys.map((key) => valueAt(data, key)).find(Boolean)
    if (typeof version === 'string') return version.trim()
    const isDynamic = [valueAt(data, 'project.dynamic')].flat().includes('version')
    throw new Error(isDynamic ? 'has a dynamic version' : `has no text at ${keys.join(' or ')}`)
  }
}

/** `2.0.0rc1`, `2.0.0-rc.1` and `2.0.0-rc1` are the same version. Build metadata is compared only if both have it. */
export function isSameVersion(a: Version, b: Version): boolean {
  if (a.build && b.build && a.build !== b.build) return false
  const inPython = (version: Version): string => JSON.stringify([version.numbers, version.suffix.python])
  return compareVersions(a, b) === 0 || inPython(a) === inPython(b)
}
