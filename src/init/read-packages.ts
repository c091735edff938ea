import { checkTreeDepth, LIMITS, TOO_LONG_TO_PARSE } from '../errors/limits.js'
import { TAGS } from '../git/formats/ref.js'
import { MODES } from '../git/formats/tree.js'
import type { Source } from '../source/source.js'
import type { Target } from '../source/target.js'
import { groupBy } from '../text/collections.js'
import { decodeFile } from '../text/decode-file.js'
import { groupByPrefix } from '../version/prefix/prefix-groups.js'
import type { VersionTag } from '../version/tags/version-tags.js'
import { compareVersions, isDate, isSingleNumber } from '../version/tags/version.js'
import { draftPackages } from './draft-packages.js'
import type { Draft } from './draft.js'
import { findManifests, isManifestPath } from './manifests.js'
import type { TagSet } from './prefixes.js'

/** Drafts the packages and their prefixes from the commit's manifests and the repository's tags. */
export async function discoverPackages(source: Source, target: Target): Promise<Draft> {
  const { files, folders } = await readTree(source, target)
  return draftPackages(await findManifests(files, source.journal.warn), await readTagSets(source), folders)
}

/** Reads the commit's tree and not the disk, so that no installed package is found and no link is followed. */
async function readTree(
  source: Source,
  { commit }: Target
): Promise<{ files: Map<string, () => string>; folders: string[] }> {
  const { reader, trees } = source
  const ids = new Map<string, string>()
  const folders = new Set<string>()
  const visit = (tree: string, folder: string, depth: number): void => {
    checkTreeDepth(depth)
    if (folder) folders.add(folder.slice(0, -1))
    for (const { name, mode, id } of reader.tree(tree)) {
      const isFile = mode === MODES.file || mode === MODES.executable
      if (isFile && isManifestPath(folder + name)) ids.set(folder + name, id)
      if (mode === MODES.folder && name !== 'node_modules') visit(id, `${folder}${name}/`, depth + 1)
    }
  }
  const root = (await trees.ofCommits([commit])).get(commit) as string
  await source.fetchAsNeeded(() => visit(root, '', 0))
  await source.fetchAsNeeded(() => reader.require([...ids.values()]))
  const textOf = (id: string): string => {
    if (reader.sizeOf(id) > LIMITS.fileBytes) throw new Error(TOO_LONG_TO_PARSE)
    return decodeFile(reader.blob(id))
  }
  return { files: new Map([...ids].map(([path, id]) => [path, () => textOf(id)])), folders: [...folders] }
}

async function readTagSets(source: Source): Promise<TagSet[]> {
  const { graph } = source
  const refs = await source.fetchAsNeeded(() => source.refs.list(TAGS))
  // A tag such as `v1` or `build-42` is an alias or a counter, and not a release.
  const tags = [...groupByPrefix(refs).values()]
    .flat()
    .filter(({ version }) => !isSingleNumber(version) || isDate(version))
    .sort((a, b) => compareVersions(a.version, b.version))
  const groups = [...groupBy(tags, ({ prefix }) => prefix)]
  const ends = groups.flatMap(([, group]) => [group[0], group[group.length - 1]])
  const commits = await source.fetchIfPossible(() => source.commitsAmong(ends.map(({ ref }) => ref.peeled)))
  const dates = new Map(commits?.map((commit) => [graph.id(commit), graph.date(commit)]))
  const dateOf = ({ ref }: VersionTag): number => dates.get(ref.peeled) ?? 0
  return groups.map(([prefix, group]) => ({
    prefix,
    versions: group.map(({ version }) => version),
    lastName: group[group.length - 1].name,
    firstDate: dateOf(group[0]),
    lastDate: dateOf(group[group.length - 1])
  }))
}
