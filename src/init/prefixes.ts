// Works out which tags belong to which package, from the names and the versions on both sides.
import { posix } from 'node:path'
import { groupBy } from '../text/collections.js'
import { compareVersions, parseVersion, type Version } from '../version/tags/version.js'
import { type Manifest, withoutScope } from './manifests.js'

/** The version tags that have one prefix. */
export interface TagSet {
  prefix: string
  /** From the lowest to the highest. */
  versions: Version[]
  /** The name of the tag that has the highest version. */
  lastName: string
  /** The dates of the commits that have the lowest and the highest version, in seconds. */
  firstDate: number
  lastDate: number
}

/** A package with the prefix of its tags, or of its first tag if it has none yet. */
export interface Prefixed extends Manifest {
  prefix: string
}

/** How well a prefix names a package. */
const NAMING = { not: 0, inPart: 1, byFolderName: 2, byShortName: 3, inFull: 4, byItsTools: 5 }
/** How well a manifest's version fits a set of tags. */
const FIT = { not: 0, sameMinor: 1, tagged: 2, latest: 3 }
/** So many packages have one of these versions that having the same one shows nothing. */
const STARTING_VERSION = /^(0\.[01]\.\d+|0\.2\.0|1\.0\.0)(?!\d)/

interface Naming {
  /** One of NAMING. */
  naming: number
  /** Whether the prefix adds a word for the ecosystem to the name, as `sdk-py-` does. */
  namesEcosystem?: true
}

/** The evidence that a set of tags is a package's. */
interface Claim extends Naming {
  manifest: Manifest
  tags: TagSet
  /** One of FIT. */
  fit: number
}

/** The packages that have tags. Those that share their tags get the same prefix. */
export function matchTags(manifests: readonly Manifest[], tagSets: readonly TagSet[]): Prefixed[] {
  const stems = tagSets.map(({ prefix }) => wordsOf(prefix))
  const claims = manifests.flatMap((manifest) => {
    const version = versionOf(manifest)
    const namingOf = namingRater(manifest)
    return tagSets
      .map((tags, at) => ({
        manifest,
        tags,
        ...namingOf(tags.prefix, stems[at]),
        fit: fitOf(version, tags)
      }))
      .filter(({ naming, fit }) =>
        manifest.standing === 'stray' ? naming && fit >= FIT.tagged : naming || fit
      )
  })
  const rivals = groupBy(claims, ({ tags }) => tags)
  const named = new Set([...rivals.values()].flatMap((all) => strongest(all.filter(isNamed))))
  const owned = new Set([...named].map(({ tags }) => tags))

  /** Whether tags that do not spell out a package's name are likely to be its own all the same. */
  const isLikely = ({ manifest, tags, naming, fit }: Claim): boolean => {
    const isPublic = manifest.standing === 'public'
    const isTelling = fit === FIT.latest && hasTellingVersion(manifest)
    const others = rivals.get(tags) ?? []
    if (manifest.standing === 'stray') return false
    if (!tags.prefix) {
      const isOwned = owned.has(tags) || others.some((rival) => rival.fit === FIT.latest)
      return isTelling || (isPublic && isOwned && (fit === FIT.latest || hasTellingVersion(manifest)))
    }
    if (owned.has(tags)) return isPublic && isTelling && naming > NAMING.not
    if (naming === NAMING.not) return isPublic && isTelling
    // A part of the name is enough if the version is among the tags, or if no other package comes into question.
    const namesakes = others.filter((rival) => rival.naming && rival.manifest !== manifest)
    if (fit >= FIT.tagged) return namesakes.every((rival) => rival.fit <= fit)
    return isPublic && namesakes.every((rival) => rival.manifest.standing !== 'public')
  }

  return [...groupBy(claims, (claim) => claim.manifest)].flatMap(([manifest, all]) => {
    const byName = all.filter((claim) => named.has(claim))
    const isSettled = byName.some(({ fit }) => fit >= FIT.tagged)
    const guesses = all.filter(
      (claim) =>
        !isSettled && !isNamed(claim) && isLikely(claim) && (byName.length === 0 || mayReplaceName(claim))
    )
    const best = [...byName, ...strongest(guesses)].sort(inUseFirst).at(0)
    return best ? { ...manifest, prefix: best.tags.prefix } : []
  })
}

export function versionOf({ version }: Manifest): Version | undefined {
  return parseVersion(version?.replace(/^v/, '') ?? '')
}

export function highestOf({ versions }: TagSet): Version {
  return versions[versions.length - 1]
}

export function statesLastTag(manifest: Manifest, tags: TagSet): boolean {
  return fitOf(versionOf(manifest), tags) === FIT.latest
}

/** Returns a function that says whether a prefix has at least a part of the package's name. */
export function isNamedBy(manifest: Manifest): (prefix: string) => boolean {
  const namingOf = namingRater(manifest)
  return (prefix) => namingOf(prefix, wordsOf(prefix)).naming > NAMING.not
}

export function hasTellingVersion({ version }: Manifest): boolean {
  return version !== undefined && !STARTING_VERSION.test(version)
}

function isNamed({ naming }: Claim): boolean {
  return naming > NAMING.inPart
}

/** A package that has tags under its name may have gone on with bare tags, or with a shorter name. */
function mayReplaceName({ tags, naming, fit }: Claim): boolean {
  return fit > FIT.not && (!tags.prefix || naming > NAMING.not)
}

/** The claims that no other one beats. A tagged version counts for most, then being public, and then the name. */
function strongest(claims: readonly Claim[]): Claim[] {
  const weightOf = ({ manifest, naming, namesEcosystem, fit }: Claim): number =>
    (fit >= FIT.tagged || naming === NAMING.byItsTools ? 1000 : 0) +
    (manifest.standing === 'public' ? 100 : 0) +
    // The tags `sdk-node-v1.0.0` are those of the package `sdk` only if there is no package `sdk-node`.
    (namesEcosystem ? 0 : 1) +
    naming * 10
  const most = Math.max(...claims.map(weightOf))
  return claims.filter((claim) => weightOf(claim) === most)
}

function inUseFirst(a: Claim, b: Claim): number {
  const isCertain = ({ naming, fit, manifest }: Claim): number =>
    Number(naming === NAMING.byItsTools && (fit >= FIT.tagged || !manifest.version))
  return (
    isCertain(b) - isCertain(a) ||
    Number(b.fit === FIT.latest) - Number(a.fit === FIT.latest) ||
    // Two manifests in one folder are released side by side, and the ecosystem's word tells their tags apart.
    (a.fit === FIT.latest ? Number(b.namesEcosystem ?? 0) - Number(a.namesEcosystem ?? 0) : 0) ||
    b.tags.lastDate - a.tags.lastDate ||
    compareVersions(highestOf(b.tags), highestOf(a.tags)) ||
    b.naming - a.naming
  )
}

function fitOf(version: Version | undefined, { versions }: TagSet): number {
  if (!version) return FIT.not
  const latest = [versions.at(-1), versions.findLast(({ isPrerelease }) => !isPrerelease)]
  const isSame = (other: Version | undefined): boolean =>
    other?.numbers === version.numbers && other.isPrerelease === version.isPrerelease
  if (latest.some(isSame)) return FIT.latest
  if (versions.some(isSame)) return FIT.tagged
  const { major, minor } = version.semver
  return latest.some((one) => one?.semver.major === major && one.semver.minor === minor)
    ? FIT.sameMinor
    : FIT.not
}

/** Returns a function that says how well a prefix, which is also given as its words, names the package. */
function namingRater(manifest: Manifest): (prefix: string, stem: string) => Naming {
  const [name, shortName, folder, folderName] = spellingsOf(manifest).map(wordsOf)
  const { words: ecosystemWords, files } = manifest.ecosystem
  const byStem = new Map<string, Naming>()
  const rate = (words: string, naming: number): void => {
    if (!words) return
    for (const stem of ecosystemWords.flatMap((word) => [`${words}${word}-`, `-${word}${words}`])) {
      byStem.set(stem, { naming, namesEcosystem: true })
    }
    byStem.set(words, { naming })
  }
  rate(folderName, NAMING.byFolderName)
  rate(shortName, NAMING.byShortName)
  rate(folder, folder === folderName ? NAMING.byShortName : NAMING.inFull)
  rate(name, NAMING.inFull)
  const isRoot = manifest.folder === '.' && manifest.standing === 'public'
  return (prefix, stem) => {
    if (prefix === manifest.expectedPrefix) return { naming: NAMING.byItsTools }
    if (!prefix && isRoot) return { naming: NAMING.byShortName }
    // To Go, a prefix with a slash means exactly that folder.
    if (!stem || ('go.mod' in files && prefix.endsWith('/'))) return { naming: NAMING.not }
    const isPart =
      [shortName, folder].some((words) => words.endsWith(stem) || words.startsWith(stem)) ||
      (shortName !== '' && stem.endsWith(shortName)) ||
      stem.split('-').every((word) => !word || ecosystemWords.includes(word))
    return byStem.get(stem) ?? { naming: isPart ? NAMING.inPart : NAMING.not }
  }
}

/** The ways in which a tag may name a package: by its name, its name without the scope, its folder, or its folder's name. */
function spellingsOf({ name = '', folder }: Manifest): string[] {
  return [name, withoutScope(name), ...(folder === '.' ? ['', ''] : [folder, posix.basename(folder)])]
}

/** A name without its case and its kinds of separator, and with a hyphen at each end: `-acme-web-` for `@acme/Web`. */
function wordsOf(text: string): string {
  const words = text.toLowerCase().match(/[\p{L}\d]+/gu)
  return words ? `-${words.join('-')}-` : ''
}

/** The prefix for a package that has no tag, spelled as most of the tagged packages of its ecosystem spell theirs. */
export function prefixLike(manifest: Manifest, siblings: readonly Prefixed[]): string {
  const own = spellingsOf(manifest)
  const proposals = siblings.flatMap(({ prefix, ...sibling }) =>
    spellingsOf(sibling).flatMap((spelling, at) => {
      const separator = spelling && prefix.startsWith(spelling) ? prefix.slice(spelling.length) : ''
      return own[at] && /^[^\p{L}\d]+$/u.test(separator) ? { at, prefix: own[at] + separator } : []
    })
  )
  const votes = [...groupBy(proposals, ({ at, prefix }) => `${at} ${prefix}`).values()]
  const winner = votes.sort((a, b) => b.length - a.length || a[0].at - b[0].at).at(0)
  return winner?.[0].prefix ?? own[0] + manifest.ecosystem.separator
}
