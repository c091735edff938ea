import { posix } from 'node:path'
import { messageOf } from '../errors/milepost-error.js'
import { listAt, parseManifest, tableAt, textAt } from '../manifests/parse-manifest.js'
import { valueAt } from '../text/collections.js'
import { compileGlob } from '../text/glob.js'
import { quote } from '../text/printable.js'
import { type Ecosystem, ECOSYSTEMS, NO_ECOSYSTEM, SHARED, type Statement } from './ecosystems.js'

/** A package as the files in its folder describe it. */
export interface Manifest extends Statement {
  /** From the repository's root, which is `.`. */
  folder: string
  ecosystem: Ecosystem
  /**
   * A public package is one even before its first tag, and a private one only once it is tagged. A stray one, such as a
   * fixture, may well bear another package's name, so a tag must have its version too.
   */
  standing: 'public' | 'private' | 'stray'
  /** Whether it is released under one version with the rest of its workspace. */
  sharesVersion?: boolean
  /** Set if release-please's config lists it. */
  listing?: { excludedPaths: string[]; isLinked: boolean; omitsV: boolean; bumpRules: string[] }
}

const RELEASE_PLEASE = /^(\.github\/|\.config\/)?\.?release-please-(config|manifest)\.json$/

/** Folders for trying the product out. A private package in one is at most tagged by accident. */
const SCAFFOLDING =
  /(^|[/_.-])(examples?|samples?|demos?|fixtures?|testdata|e2e|bench(es|marks?)?|playgrounds?|tests)_*(\/|$)|(^|\/)(test|scripts|fuzz)\//i
/** Folders that seldom hold a product, but may. */
const SUPPORTING =
  /(^|\/)[_.]*(test|templates?|vendor|third[_-]party|docs?|(web)?site|fuzz|internal|tools|scripts|hack|xtask|github)(\/|$)/i
/** Release-please's types whose packages have a manifest that we read. */
const TYPES_WITH_MANIFEST = ['node', 'rust', 'go', 'python', 'helm']

/** Whether `findManifests` wants the text of this file. */
export function isManifestPath(path: string): boolean {
  return (
    RELEASE_PLEASE.test(path) || ECOSYSTEMS.some(({ files }) => Object.hasOwn(files, posix.basename(path)))
  )
}

/** Finds the packages that the files describe. Each file is given by its path, and a function that gives its text. */
export async function findManifests(
  files: ReadonlyMap<string, () => string>,
  warn: (text: string) => void
): Promise<Manifest[]> {
  const read = async <T>(path: string, parse: (text: string) => T | Promise<T>): Promise<T | undefined> => {
    const text = files.get(path)
    try {
      return text && (await parse(text()))
    } catch (error) {
      // Fixtures and templates are often broken on purpose.
      const isExpected = /(fixtures?|testdata|templates?|tests?)_*\/.*\//.test(path)
      if (!isExpected) warn(`${quote(path)} is skipped: it ${messageOf(error)}`)
      return undefined
    }
  }
  const folders = [...new Set([...files.keys()].map((path) => posix.dirname(path)))].sort()
  const manifests: Manifest[] = []
  for (const ecosystem of ECOSYSTEMS) {
    const statements = new Map<string, Statement>()
    for (const folder of folders) {
      for (const [name, parse] of Object.entries(ecosystem.files)) {
        const stated = await read(posix.join(folder, name), (text) => parse(text, folder))
        if (stated) statements.set(folder, { ...stated, ...withoutGaps(statements.get(folder) ?? {}) })
      }
    }
    manifests.push(...placeInWorkspaces(ecosystem, statements))
  }
  const releasePlease = (kind: string): Promise<unknown> => {
    const path = [...files.keys()].find((one) => RELEASE_PLEASE.exec(one)?.[2] === kind)
    return read(path ?? '', (text) => parseManifest(text, 'json'))
  }
  return withReleasePlease(manifests, await releasePlease('config'), await releasePlease('manifest'))
}

function withoutGaps(statement: Statement): Statement {
  return Object.fromEntries(Object.entries(statement).filter(([, value]) => value !== undefined))
}

/** Decides each package's standing from the workspaces around it, or from its folder where there is none. */
function placeInWorkspaces(ecosystem: Ecosystem, statements: ReadonlyMap<string, Statement>): Manifest[] {
  const workspaces = [...statements]
    .filter(([, { members }]) => members)
    .map(([root, stated]) => ({ ...stated, root, includes: memberMatcher(root, stated.members ?? []) }))
    .sort((a, b) => b.root.length - a.root.length)
  return [...statements].flatMap(([folder, stated]): Manifest | [] => {
    const isNameless = !stated.name && !stated.version && !stated.sharedVersion
    if (isNameless || (stated.isPrivate && SCAFFOLDING.test(folder))) return []
    const around = workspaces.filter(({ root }) => root === folder || isInFolder(folder, root))
    const isMember = around.some(({ root, includes }) => root !== folder && includes(folder))
    const sharedVersion = around.find((one) => one.sharedVersion)?.sharedVersion
    const version = stated.version === SHARED ? sharedVersion : (stated.version ?? stated.sharedVersion)
    // A Go module's tags name its folder, so they cannot be mistaken for those of another.
    const mayBeMistaken = stated.expectedPrefix === undefined && !isMember
    const parent = posix.dirname(folder)
    const isNested = [parent, posix.dirname(parent)].some(
      (outer) => outer !== '.' && statements.get(outer)?.name
    )
    const isOutside = around.length > 0 && !isMember && around.every(({ root }) => root !== folder)
    const isStray =
      (mayBeMistaken && (isOutside || isNested || isAside(parent))) || (stated.isPrivate && isAside(folder))
    const isPrivate = !stated.name || stated.isPrivate || isOutside || isAside(folder)
    const standing = isStray ? 'stray' : isPrivate ? 'private' : 'public'
    return {
      ...stated,
      folder,
      ecosystem,
      version,
      standing,
      sharesVersion:
        Boolean(sharedVersion) && (version === sharedVersion || around.some((one) => one.isLockstep))
    }
  })
}

export function isAside(folder: string): boolean {
  return SCAFFOLDING.test(folder) || SUPPORTING.test(folder)
}

function memberMatcher(root: string, patterns: readonly string[]): (folder: string) => boolean {
  const rules = patterns.flatMap(withoutBraces).map((pattern) => ({
    excludes: pattern.startsWith('!'),
    // The slash lets `test/**` match the folder `test` itself.
    fits: compileGlob(posix.join(root, pattern.replace(/^!/, ''), '/').replace(/\*\*\/$/, '**'), {
      byFolder: true
    })
  }))
  return (folder) => {
    const fitting = rules.filter(({ fits }) => fits(`${folder}/`))
    return fitting.length > 0 && !fitting.some(({ excludes }) => excludes)
  }
}

/** Expands the first pair of braces, as in `{apps,libs}/*`. */
function withoutBraces(pattern: string): string[] {
  const [braces, choices] = /\{([^{}]*)\}/.exec(pattern) ?? []
  return braces && choices
    ? choices.split(',').map((choice) => pattern.replace(braces, () => choice))
    : [pattern]
}

/** Release-please's config lists the packages that are released, and says how each spells its tags. */
function withReleasePlease(manifests: Manifest[], config: unknown, versions: unknown): Manifest[] {
  const linked = Object.values(tableAt(config, 'plugins')).flatMap(
    (plugin) => listAt(plugin, 'components') ?? []
  )
  const listed = Object.entries(tableAt(config, 'packages')).flatMap(([path, own]): Manifest | [] => {
    const folder = posix.join('.', path).replace(/\/$/, '')
    if (folder.startsWith('..')) return []
    const options = Object.assign({}, config, own) as unknown
    const inFolder = manifests.filter((manifest) => manifest.folder === folder)
    const found = inFolder.find(({ standing }) => standing === 'public') ?? inFolder.at(0)
    const isGone = !found && TYPES_WITH_MANIFEST.includes(textAt(options, 'release-type') ?? 'node')
    // Release-please takes no name from a go.mod.
    const name =
      textAt(options, 'package-name') ?? (found?.expectedPrefix === undefined ? found?.name : undefined)
    const component = textAt(options, 'component') ?? withoutScope(name ?? '')
    const separator = textAt(options, 'tag-separator') ?? '-'
    const hasComponent = component && valueAt(options, 'include-component-in-tag') !== false
    const version = (versions as Record<string, unknown> | undefined)?.[path]
    return {
      ...found,
      folder,
      ecosystem: found?.ecosystem ?? NO_ECOSYSTEM,
      standing: isGone ? 'private' : 'public',
      version: typeof version === 'string' ? version : found?.version,
      expectedPrefix: hasComponent ? component + separator : (found?.expectedPrefix ?? ''),
      listing: {
        excludedPaths:
          listAt(options, 'exclude-paths')?.filter((one) => /^[^/]/.test(one) && !one.includes('..')) ?? [],
        isLinked: linked.includes(component),
        omitsV: valueAt(options, 'include-v-in-tag') === false,
        bumpRules: [
          ...(valueAt(options, 'bump-patch-for-minor-pre-major') ? ['feat = patch in 0.x'] : []),
          ...(valueAt(options, 'bump-minor-pre-major') ? [] : ['! = major in 0.x'])
        ]
      }
    }
  })
  if (listed.length === 0) return manifests
  const others = manifests.filter(({ folder }) => !listed.some((manifest) => manifest.folder === folder))
  return [
    ...listed,
    ...others.map((one): Manifest => (one.standing === 'public' ? { ...one, standing: 'private' } : one))
  ]
}

export function withoutScope(name: string): string {
  return name.replace(/^@[^/]*\//, '')
}

/** Whether `folder` is somewhere below `outer`. */
export function isInFolder(folder: string, outer: string): boolean {
  return outer === '.' ? folder !== '.' : folder.startsWith(`${outer}/`)
}
