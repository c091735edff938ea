import { posix } from 'node:path'
import { isValidRefName, TAGS } from '../git/formats/ref.js'
import { packageName } from '../options/package-layout.js'
import { groupBy } from '../text/collections.js'
import { quoteSome } from '../text/printable.js'
import type { Draft, DraftPackage, DraftSetting } from './draft.js'
import { isInFolder, type Manifest } from './manifests.js'
import { hasTellingVersion, type Prefixed, prefixLike, type TagSet } from './prefixes.js'
import { findOwners } from './tag-owners.js'

const NO_TAG_YET =
  'This has no tag yet. If you do not release it, delete it here, and any `:!` path that excludes it.'

/** The packages and their prefixes, as far as the manifests, the tags and the folders' names show them. */
export function draftPackages(
  manifests: readonly Manifest[],
  tagSets: readonly TagSet[],
  folders: readonly string[]
): Draft {
  const { tagged, inUse } = findOwners(manifests, tagSets, folders)
  // When a project has been split into packages, its root's manifest is left over and is no new package.
  const wasSplit = tagSets.some((tags) => !tags.prefix && !inUse.includes(tags))
  const candidates = manifests.filter(({ folder, listing }) => !wasSplit || folder !== '.' || listing)
  const all = [...tagged, ...untaggedPackages(candidates, tagged, inUse)]
  const groups = groupBy(all, ({ prefix }) => prefix)
  const remarks = [
    ...ownerRemarks(all, tagSets, inUse),
    ...firstReleaseRemarks(all, tagSets, groups.size > 1),
    ...linkRemarks(all)
  ]
  if (groups.size > 1) return { settings: [], packages: toPackages(groups, tagSets), remarks }
  if (all.length === 0) return { settings: [], packages: [], remarks }
  // A lone package with no tag gets bare tags, unless its tools expect others.
  const prefix = tagged.at(0)?.prefix ?? all[0].expectedPrefix ?? ''
  const settings = settingsOfTools({ ...all[0], prefix }, tagSets)
  if (prefix) settings.unshift({ key: 'prefix', value: prefix, why: whyPrefix(tagged) })
  return { settings, packages: [], remarks }
}

function hasTags(prefix: string, tagSets: readonly TagSet[]): boolean {
  return tagSets.some((tags) => tags.prefix === prefix)
}

function whyPrefix(tagged: readonly Prefixed[]): string {
  if (tagged.length === 0) return "The project's tools expect its tags to begin with this."
  const folders = tagged.map(({ folder }) => folder)
  return folders.includes('.')
    ? "The project's version tags begin with this."
    : `The tags of ${quoteSome(folders)} begin with this. A change in any other folder counts too, unless you set paths.`
}

/** What the package's tools would do, for as long as there are no releases to learn it from. */
function settingsOfTools(
  { listing, ecosystem, prefix }: Prefixed,
  tagSets: readonly TagSet[]
): DraftSetting[] {
  const settings: DraftSetting[] = []
  if (tagSets.length === 0 && (listing?.omitsV ?? (prefix && ecosystem.omitsV))) {
    const why = 'With this, the first tag has no v before its number. Delete it after that release.'
    settings.push({ key: 'default', value: '0.0.0', why })
  }
  if (listing && tagSets.every(({ versions }) => versions.length < 2)) {
    settings.push({ key: 'bump', value: 'auto', why: 'Release-please reads Conventional Commits.' })
    const why = "Release-please's config asks for this before 1.0.0."
    if (listing.bumpRules.length > 0) settings.push({ key: 'bump-rules', value: listing.bumpRules, why })
  }
  return settings
}

/** The public packages that have no tag yet, each with the prefix that its first tag should have. */
function untaggedPackages(
  manifests: readonly Manifest[],
  tagged: readonly Prefixed[],
  tagSets: readonly TagSet[]
): Prefixed[] {
  const folders = new Set(tagged.map(({ folder }) => folder))
  const untagged = manifests.filter(({ standing, folder }) => standing === 'public' && !folders.has(folder))
  const isOneProject = tagSets.length > 0 && tagged.every(({ folder, prefix }) => !prefix || folder === '.')
  const hasBareTags = tagged.some(({ prefix }) => !prefix)

  const prefixFor = (manifest: Manifest): string | undefined => {
    const { ecosystem, version, sharesVersion, folder, name = '' } = manifest
    const ifUnused = (prefix: string): string | undefined => (hasTags(prefix, tagSets) ? undefined : prefix)
    if (manifest.listing) return manifest.expectedPrefix
    if (tagSets.length === 0) {
      return manifest.expectedPrefix ?? (sharesVersion || folder === '.' ? '' : prefixLike(manifest, []))
    }
    // An ecosystem of which nothing was ever released is there for tools or documentation.
    const siblings = tagged.filter((other) => other.ecosystem === ecosystem)
    if (isOneProject || siblings.length === 0) return undefined
    if (manifest.expectedPrefix !== undefined) return ifUnused(manifest.expectedPrefix)
    // It is released with another if it has to have the same version, or is a part of it, such as its binary for Linux.
    const partners = siblings.filter(
      (other) =>
        other.version === version &&
        (sharesVersion || (hasTellingVersion(other) && other.dependencies?.includes(name)))
    )
    if (new Set(partners.map(({ prefix }) => prefix)).size === 1) return partners[0].prefix
    // Where tags of a package's own are the exception, the bare tags stand for all the rest.
    const withOwnTags = siblings.filter(({ prefix }) => prefix).length
    const without = untagged.filter((other) => other.ecosystem === ecosystem).length
    return hasBareTags && without > withOwnTags ? '' : ifUnused(prefixLike(manifest, siblings))
  }

  return untagged.flatMap((manifest): Prefixed[] => {
    const prefix = folders.has(manifest.folder) ? undefined : prefixFor(manifest)
    if (prefix === undefined || !isValidRefName(`${TAGS}${prefix}0`)) return []
    folders.add(manifest.folder)
    return [{ ...manifest, prefix }]
  })
}

function toPackages(groups: ReadonlyMap<string, Prefixed[]>, tagSets: readonly TagSet[]): DraftPackage[] {
  const names = new Map<string, string>()
  // The package with bare tags comes last, so that it takes no name that a prefix gives to another.
  for (const [prefix, members] of [...groups].sort(([a], [b]) => Number(!a) - Number(!b))) {
    const { name = '' } = members.find(({ folder }) => folder === '.') ?? members[0]
    const wanted = packageName(prefix) || posix.basename(name.replace(/\/v\d+$/, ''))
    let chosen = wanted.replace(/[^\p{L}\d@/_.-]/gu, '') || 'root'
    while ([...names.values()].includes(chosen)) chosen += '-2'
    names.set(prefix, chosen)
  }
  // Python and Cargo take `a_b` and `a-b` for the same name.
  const keyOf = ({ ecosystem }: Manifest, name: string = ''): string =>
    `${ecosystem.words[0]} ${name.toLowerCase().replace(/[_.]/g, '-')}`
  const all = [...groups.values()].flat()
  const owners = new Map(all.map((one) => [keyOf(one, one.name), names.get(one.prefix)]))
  const allFolders = all.map(({ folder }) => folder)
  const packages = [...groups].map(([prefix, members]): DraftPackage => {
    const name = names.get(prefix) ?? ''
    const needed = members.flatMap((one) =>
      (one.dependencies ?? []).flatMap((other) => owners.get(keyOf(one, other)) ?? [])
    )
    const dependsOn = [...new Set(needed)].filter((other) => other !== name)
    const why = hasTags(prefix, tagSets) ? '' : NO_TAG_YET
    const settings = settingsOfTools(members[0], tagSets)
    return { name, prefix, paths: pathsOf(members, allFolders), why, dependsOn, settings }
  })
  return packages.sort((a, b) => (a.paths[0] < b.paths[0] ? -1 : 1))
}

/** A package's folders, without those of the other packages that are inside them. */
function pathsOf(members: readonly Manifest[], allFolders: readonly string[]): string[] {
  const own = members.map(({ folder }) => folder)
  const nested = allFolders.filter(
    (folder) => !own.includes(folder) && own.some((outer) => isInFolder(folder, outer))
  )
  const excluded = [...nested, ...members.flatMap(({ listing }) => listing?.excludedPaths ?? [])]
  const hasMagic = (folder: string): boolean => /^:|[*?[\\]/.test(folder)
  return [
    ...outermost(own).map((folder) => (hasMagic(folder) ? `:(literal)${folder}` : folder)),
    ...outermost(excluded).map((folder) => (hasMagic(folder) ? `:(exclude,literal)${folder}` : `:!${folder}`))
  ]
}

function outermost(folders: readonly string[]): string[] {
  return [...new Set(folders)].filter((folder) => !folders.some((outer) => isInFolder(folder, outer))).sort()
}

/** Names the tags in use that no package has. Bare tags are named in any case, as we may be wrong that they ended. */
function ownerRemarks(
  all: readonly Prefixed[],
  tagSets: readonly TagSet[],
  inUse: readonly TagSet[]
): string[] {
  const left = tagSets.filter(
    (tags) => (inUse.includes(tags) || !tags.prefix) && !all.some(({ prefix }) => prefix === tags.prefix)
  )
  // With no package and one set of tags, runs detect the prefix.
  if (left.length === 0 || (all.length === 0 && inUse.length === 1)) return []
  const examples = quoteSome(
    left.map(({ lastName }) => lastName),
    Infinity
  )
  return [
    `No package was found for tags such as ${examples}. If you still make them, give each kind its prefix and paths under packages.`
  ]
}

/** A manifest's version may be published already or be the next one, so the first tag's number is left to the user. */
function firstReleaseRemarks(
  all: readonly Prefixed[],
  tagSets: readonly TagSet[],
  isMonorepo: boolean
): string[] {
  const stated = all
    .filter(({ version = '', prefix }) => /^\d.*[1-9]|^[1-9]/.test(version) && !hasTags(prefix, tagSets))
    .slice(0, isMonorepo ? undefined : 1)
    .map(({ name, folder, version }) => `${name ?? folder} ${version}`)
  if (stated.length === 0) return []
  return [
    `There is no tag yet for ${quoteSome(stated)}, so the first release would count from 0.0.0. Tag the last ` +
      `release, or give the first one's number${isMonorepo ? ' under the package' : ''}, as in minimum: '1.0'.`
  ]
}

function linkRemarks(all: readonly Prefixed[]): string[] {
  const linked = all.filter(({ listing }) => listing?.isLinked).map(({ prefix }) => packageName(prefix))
  if (linked.length < 2) return []
  return [
    `Release-please links the versions of ${quoteSome(linked)}. Here each counts on its own. To give them one version, make them one package.`
  ]
}
