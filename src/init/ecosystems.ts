import { posix } from 'node:path'
import { dependenciesIn, workspaceMembers } from '../manifests/cargo-workspace.js'
import { goDirectives, goModulePath } from '../manifests/go.js'
import { listAt, parseManifest, tableAt, textAt } from '../manifests/parse-manifest.js'
import { valueAt } from '../text/collections.js'

/** What one file says about the package or the workspace in its folder. */
export interface Statement {
  name?: string | undefined
  version?: string | undefined
  isPrivate?: boolean
  /** The names of the packages that it needs at run time. */
  dependencies?: string[]
  /** A workspace's members, as globs from its folder. A leading `!` takes folders out. */
  members?: string[] | undefined
  /** A version that the workspace's members may share. */
  sharedVersion?: string | undefined
  /** Whether all members are released under that version, even those whose manifests lag behind. */
  isLockstep?: boolean
  /** The prefix that its tools expect its tags to have. */
  expectedPrefix?: string
}

export interface Ecosystem {
  /** The readers by file name. Where several files of a folder state the same thing, the first wins. */
  files: Record<string, (text: string, folder: string) => Statement | Promise<Statement>>
  /** What usually stands between the name and the version in a tag. */
  separator: string
  /** Whether its tools write no `v` after the separator. */
  omitsV?: true
  /** The words by which a tag may tell its packages from those of another ecosystem, as in `sdk-py-v1.0.0`. */
  words: string[]
}

/** For a package that has no manifest of a kind that we read. */
export const NO_ECOSYSTEM: Ecosystem = { files: {}, separator: '-', words: [] }

/** To support another ecosystem, add a row. */
export const ECOSYSTEMS: readonly Ecosystem[] = [
  {
    files: { 'pnpm-workspace.yaml': pnpmWorkspace, 'package.json': packageJson, 'lerna.json': lernaJson },
    separator: '@',
    omitsV: true,
    words: ['js', 'ts', 'npm', 'node', 'javascript', 'typescript']
  },
  { files: { 'Cargo.toml': cargoToml }, separator: '-', words: ['rs', 'rust', 'crate', 'crates'] },
  { files: { 'go.mod': goMod, 'go.work': goWork }, separator: '/', words: ['go'] },
  {
    files: { 'pyproject.toml': pyprojectToml, 'setup.cfg': setupCfg, 'setup.py': setupPy },
    separator: '-',
    words: ['py', 'python', 'pypi']
  },
  { files: { 'Chart.yaml': chartYaml }, separator: '-', omitsV: true, words: ['helm', 'chart', 'charts'] }
]

async function packageJson(text: string): Promise<Statement> {
  const data = await parseManifest(text, 'json')
  const version = textAt(data, 'version')
  return {
    name: textAt(data, 'name'),
    version,
    isPrivate: !version || [true, 'true'].includes(valueAt(data, 'private') as string),
    dependencies: ['dependencies', 'peerDependencies', 'optionalDependencies'].flatMap((key) =>
      Object.keys(tableAt(data, key))
    ),
    members: listAt(data, 'workspaces') ?? listAt(data, 'workspaces.packages')
  }
}

async function pnpmWorkspace(text: string): Promise<Statement> {
  return { members: listAt(await parseManifest(text, 'yaml'), 'packages') }
}

async function lernaJson(text: string): Promise<Statement> {
  const data = await parseManifest(text, 'json')
  const sharedVersion = textAt(data, 'version')?.replace('independent', '') || undefined
  return {
    members: listAt(data, 'packages') ?? ['packages/*'],
    sharedVersion,
    isLockstep: Boolean(sharedVersion)
  }
}

async function cargoToml(text: string): Promise<Statement> {
  const data = await parseManifest(text, 'toml')
  const publish = valueAt(data, 'package.publish')
  const members = [...workspaceMembers(data), ...negated(listAt(data, 'workspace.exclude'))]
  return {
    name: textAt(data, 'package.name'),
    version: valueAt(data, 'package.version.workspace') ? SHARED : textAt(data, 'package.version'),
    isPrivate:
      publish === false || listAt(data, 'package.publish')?.length === 0 || !valueAt(data, 'package.version'),
    dependencies: dependenciesIn(data).map(([key, entry]) => textAt(entry, 'package') ?? key),
    members: valueAt(data, 'workspace') ? members : undefined,
    sharedVersion: textAt(data, 'workspace.package.version')
  }
}

/** Stands for the version of a package that takes its workspace's. */
export const SHARED = 'workspace'

function goMod(text: string, folder: string): Statement {
  const name = goModulePath(text)
  // The module in `api/v2` has the tags `api/v2.0.0` and so on, just as it would have in `api`.
  const isMajorFolder = /\/v\d+$/.test(name) && posix.basename(name) === posix.basename(folder)
  const tagFolder = isMajorFolder ? posix.dirname(folder) : folder
  const required = text.matchAll(/^[ \t]*(?:require[ \t]+)?"?([^\s"]+)"?[ \t]+v\d\S*(?!.*(?:=>|indirect))/gm)
  return {
    name,
    expectedPrefix: tagFolder === '.' ? '' : `${tagFolder}/`,
    dependencies: [...required].map(([, path]) => path)
  }
}

function goWork(text: string): Statement {
  return { members: goDirectives(text, 'use').flatMap((folders) => folders.match(/[^\s"]+/g) ?? []) }
}

async function pyprojectToml(text: string): Promise<Statement> {
  const data = await parseManifest(text, 'toml')
  const members = listAt(data, 'tool.uv.workspace.members')
  const requirements =
    listAt(data, 'project.dependencies') ?? Object.keys(tableAt(data, 'tool.poetry.dependencies'))
  return {
    name: textAt(data, 'project.name') ?? textAt(data, 'tool.poetry.name'),
    version: textAt(data, 'project.version') ?? textAt(data, 'tool.poetry.version'),
    isPrivate:
      ['tool.uv.package', 'tool.poetry.package-mode'].some((key) => valueAt(data, key) === false) ||
      Boolean(listAt(data, 'project.classifiers')?.some((entry) => entry.startsWith('Private ::'))) ||
      (members !== undefined && !valueAt(data, 'build-system')),
    dependencies: requirements.flatMap((requirement) => /[\w.-]+/.exec(requirement) ?? []),
    members: members && [...members, ...negated(listAt(data, 'tool.uv.workspace.exclude'))]
  }
}

function setupCfg(text: string): Statement {
  const metadata = text.split(/^\[/m).find((section) => section.startsWith('metadata]')) ?? ''
  return {
    name: /^name *= *([\w.-]+)/m.exec(metadata)?.[1],
    version: /^version *= *(\d\S*)/m.exec(metadata)?.[1]
  }
}

/** The script is never run, so only a name and a version that it spells out are found. */
function setupPy(text: string): Statement {
  const literal = (key: string): string | undefined =>
    /\bsetup\(/.test(text) ? new RegExp(`\\b${key} *= *["']([\\w.+-]+)["']`, 'i').exec(text)?.[1] : undefined
  return { name: literal('(?:package_)?name'), version: literal('version') }
}

async function chartYaml(text: string): Promise<Statement> {
  const data = await parseManifest(text, 'yaml')
  const dependencies = Object.values(tableAt(data, 'dependencies')).flatMap(
    (entry) => textAt(entry, 'name') ?? []
  )
  return { name: textAt(data, 'name'), version: textAt(data, 'version'), dependencies }
}

function negated(folders: readonly string[] = []): string[] {
  return folders.map((folder) => `!${folder}`)
}
