import { TAGS } from '../git/formats/ref.js'
import type { Commit } from '../git/history/commit-graph.js'
import type { Settings } from '../options/settings.js'
import type { Source } from '../source/source.js'
import { readTags } from '../version/read-tags.js'
import { highestFirst, type VersionTag } from '../version/rules/version-tags.js'
import { compareVersions } from '../version/rules/version.js'
import type { Run } from './assess.js'

/** The tagged commits at which the longest of the run's searches will end, the highest first. */
export function versionGoals(
  source: Source,
  commit: Commit,
  { rules, options }: Settings,
  run: Run
): string[] {
  if (options.countCommits && run.wants('commit-count')) return []
  const id = source.graph.id(commit)
  const tags = readTags(source, source.refs.list(TAGS), rules).tags.versions.sort(highestFirst)
  const own = tags.find(({ ref }) => ref.peeled === id)
  const passesPrereleases = run.wants('numeric', 'notes') || own?.version.isPrerelease === false
  const isBelowOwn = ({ version }: VersionTag): boolean => !own || compareVersions(version, own.version) < 0
  const goals = tags.filter(
    ({ ref, version }) => ref.peeled !== id && !(passesPrereleases && version.isPrerelease)
  )
  return [...goals.filter(isBelowOwn), ...goals.filter((tag) => !isBelowOwn(tag))].map(
    ({ ref }) => ref.peeled
  )
}
