// Decides which sets of tags are still in use, and finds an owner for each of those.
import { posix } from 'node:path'
import { DAY } from '../git/history/commit-graph.js'
import { groupBy } from '../text/collections.js'
import { NO_ECOSYSTEM } from './ecosystems.js'
import { isAside, isInFolder, type Manifest } from './manifests.js'
import {
  hasTellingVersion,
  highestOf,
  isNamedBy,
  matchTags,
  type Prefixed,
  statesLastTag,
  type TagSet,
  versionOf
} from './prefixes.js'

const HALF_A_YEAR = 183 * DAY

/** The packages that have tags in use, and all the sets in use, of which some may have no owner. */
export function findOwners(
  manifests: readonly Manifest[],
  tagSets: readonly TagSet[],
  folders: readonly string[]
): { tagged: Prefixed[]; inUse: TagSet[] } {
  const withFolders = (sets: readonly TagSet[]): Prefixed[] => {
    const matched = matchTags(manifests, sets)
    const byFolder = unclaimed(sets, matched, manifests).flatMap(({ prefix }): Prefixed[] => {
      const folder = folderNamed(prefix.slice(0, -1), folders)
      if (!folder) return []
      const isTaken = manifests.some(
        (one) => one.folder === folder || (one.standing === 'public' && isInFolder(one.folder, folder))
      )
      return isTaken ? [] : [withoutManifest(folder, prefix)]
    })
    return [...matched, ...byFolder]
  }
  const inUse = setsInUse(tagSets, withFolders(tagSets))
  const tagged = withFolders(inUse)
  return { tagged: [...rootOwner(manifests, tagged, inUse), ...tagged], inUse }
}

/** The name `api` means the folder `api`, or else the only folder such as `packages/api`. */
function folderNamed(name: string, folders: readonly string[]): string | undefined {
  if (folders.includes(name)) return name
  const holdsPackages = (outer: string): boolean => !outer.includes('/') && outer !== 'src' && !isAside(outer)
  const found = folders.filter(
    (folder) => folder.endsWith(`/${name}`) && holdsPackages(posix.dirname(folder))
  )
  return found.length === 1 ? found[0] : undefined
}

/** Where all tags have one date, as after an import, the versions alone decide. */
function setsInUse(tagSets: readonly TagSet[], claimed: readonly Prefixed[]): TagSet[] {
  const owners = groupBy(claimed, ({ prefix }) => prefix)
  const newest = Math.max(...tagSets.map(({ lastDate }) => lastDate))
  const hasDates = tagSets.some(({ firstDate }) => firstDate < newest)
  const isQuiet = ({ lastDate }: TagSet): boolean => lastDate < newest - HALF_A_YEAR
  const bare = tagSets.find(({ prefix }) => !prefix)
  const ofPackages = tagSets.filter(({ prefix }) => prefix && owners.has(prefix))

  /** Whether the bare tags are from the time when this was a single project. */
  const wasSplit = (tags: TagSet, own: readonly Manifest[]): boolean => {
    const wentOn = ofPackages.some(({ firstDate }) => firstDate < tags.lastDate)
    const isCarriedOn = !wentOn && ofPackages.some((later) => carriesOn(later, tags))
    // A single package beside them is more likely an addition, such as a client for a server.
    if (ofPackages.length < 2) return own.length === 0 && isCarriedOn
    if (own.length === 0) return isCarriedOn || isQuiet(tags) || !hasDates
    const hasPlaceholders = own.every((one) => one.version && !hasTellingVersion(one))
    return (!wentOn && isQuiet(tags)) || (isCarriedOn && hasPlaceholders)
  }

  return tagSets.filter((tags) => {
    const own = owners.get(tags.prefix) ?? []
    // Tags are in use, however old, if a package's tools ask for them or its manifest states the last one.
    const isConfirmed = (one: Manifest): boolean =>
      one.expectedPrefix === tags.prefix ||
      (statesLastTag(one, tags) && (one.folder === '.' || !hasDates || hasTellingVersion(one)))
    if (own.some(isConfirmed)) return true
    if (tags === bare) return !wasSplit(tags, own)
    if (own.length === 0) return !isQuiet(tags)
    // A folder with no manifest may have become a part of the project that has the bare tags.
    if (own[0].ecosystem === NO_ECOSYSTEM) return !isQuiet(tags) || !bare || isQuiet(bare)
    const isOutlived = hasDates ? isQuiet(tags) : bare !== undefined
    return !isOutlived || !own.every((one) => isFarAhead(one, tags))
  })
}

/** Whether the later tags begin about where the earlier ones end. */
function carriesOn(later: TagSet, earlier: TagSet): boolean {
  const [first, last] = [later.versions[0].semver, highestOf(earlier).semver]
  return first.compare(last) >= 0 && first.major <= last.major + 1
}

/** A manifest may be one major version ahead of its tags. If it is further, it was released without them. */
function isFarAhead(manifest: Manifest, tags: TagSet): boolean {
  return (versionOf(manifest)?.semver.major ?? 0) > highestOf(tags).semver.major + 1
}

/** Beside the tags of its packages, the repository itself has the bare tags, or else the only set that is left. */
function rootOwner(
  manifests: readonly Manifest[],
  tagged: readonly Prefixed[],
  inUse: readonly TagSet[]
): Prefixed[] {
  if (tagged.length === 0 || tagged.some(({ folder, prefix }) => !prefix || folder === '.')) return []
  if (inUse.some(({ prefix }) => !prefix)) return [withoutManifest('.', '')]
  const root = manifests.find(({ folder, standing }) => folder === '.' && standing === 'public')
  // A prefix with a slash names a folder, and a version in the manifest would have led to its tags.
  const left = unclaimed(inUse, tagged, manifests).filter(({ prefix }) => !prefix.endsWith('/'))
  return root && !root.version && left.length === 1 ? [{ ...root, prefix: left[0].prefix }] : []
}

/** The sets whose prefix no package has, and that are not an earlier spelling of a package's name either. */
function unclaimed(
  tagSets: readonly TagSet[],
  tagged: readonly Prefixed[],
  manifests: readonly Manifest[]
): TagSet[] {
  const isNamed = manifests.filter(({ standing }) => standing !== 'stray').map(isNamedBy)
  return tagSets.filter(
    ({ prefix }) =>
      prefix && !tagged.some((one) => one.prefix === prefix) && !isNamed.some((test) => test(prefix))
  )
}

function withoutManifest(folder: string, prefix: string): Prefixed {
  return { folder, prefix, standing: 'public', ecosystem: NO_ECOSYSTEM }
}
