import type { Naming } from '../describe/describer.js'
import { isoDate } from '../git/formats/identity.js'
import { tagName } from '../git/formats/ref.js'
import { listOf } from '../options/option-kinds.js'
import type { Description, Outputs } from '../options/outputs.js'
import type { Settings } from '../options/settings.js'
import type { ReleasePlan } from '../release/release-plan.js'
import type { Source } from '../source/source.js'
import { aliasTags } from '../version/rules/aliases.js'
import type { VersionTag } from '../version/rules/version-tags.js'
import { dockerAliases, spellSlug, withImages } from '../version/spellings/docker.js'
import { spellGo } from '../version/spellings/go.js'
import { spellDeb, spellRpm } from '../version/spellings/linux-packages.js'
import { spellPep440 } from '../version/spellings/pep440.js'
import type { Position } from '../version/spellings/position.js'
import { semverParts, spellSemver } from '../version/spellings/semver.js'
import type { Standing } from '../version/standing.js'

type TagOutputs = Pick<Outputs, 'tagMessage' | 'tagDate' | 'tagsAtCommit'>
type VersionOutputs = Omit<
  Outputs,
  keyof Description | keyof TagOutputs | 'previousTag' | 'notes' | 'formatted' | 'tagCreated'
>

/** A lightweight tag has no message, and goes by its commit's date, as git's `creatordate` does. */
export function tagOutputs(source: Source, { found, commit }: Naming, { refs }: Standing): TagOutputs {
  const id = source.graph.id(commit)
  const creator = found?.object
    ? found.object.tagger
    : found?.ref && source.reader.commit(found.ref.peeled).committer
  return {
    tagMessage: found?.object?.message.trimEnd() ?? '',
    tagDate: creator ? isoDate(creator) : '',
    tagsAtCommit: refs.filter(({ peeled }) => peeled === id).map(tagName)
  }
}

export function versionOutputs(
  { graph }: Source,
  standing: Standing,
  plan: ReleasePlan,
  higher: readonly VersionTag[],
  isDirty: boolean,
  settings: Settings
): VersionOutputs {
  const { base, counted } = standing
  // With `paths`, the hash must not follow other packages' commits.
  const newest = counted.at(0) ?? (base ? graph.commit(base.ref.peeled) : standing.commit)
  const snapshot = {
    distance: counted.length,
    target: plan.target.numbers,
    commitId: graph.id(newest),
    commitDate: graph.date(newest),
    digits: settings.digits,
    isDirty
  }
  const position: Position = {
    base: plan.from,
    isTagged: base !== undefined,
    snapshot: counted.length > 0 || isDirty ? snapshot : undefined
  }

  const isTagged = standing.isOnBase && !isDirty
  const isRelease = isTagged && !plan.from.isPrerelease
  const version = spellSemver(position)
  const pep440 = spellPep440(position)
  const slug = spellSlug(version)
  const outranking = higher.map((tag) => tag.version)
  const aliases = isRelease ? dockerAliases(plan.from, outranking) : []
  return {
    version,
    ...semverParts(version),
    versionTag: base?.name ?? '',
    versionDistance: counted.length,
    isRelease,
    isPrerelease: isTagged && plan.from.isPrerelease,
    isLatest: isRelease && higher.length === 0,
    aliasTags: isRelease && base ? aliasTags(base, outranking) : [],
    changed: counted.length > 0,
    pep440,
    pep440Public: pep440.split('+')[0],
    deb: spellDeb(position),
    rpm: spellRpm(position),
    go: spellGo(position),
    slug,
    dockerTags: withImages([slug, ...aliases], listOf(settings.options.images)),
    bump: plan.bump,
    nextVersion: plan.nextVersion,
    nextTag: plan.nextTag
  }
}
