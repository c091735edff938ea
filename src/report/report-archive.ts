import { join } from 'node:path'
import { noExactMatch } from '../describe/nearest-namer.js'
import { type Archival, parseArchival } from '../describe/rules/archival-file.js'
import { spellDescription } from '../describe/rules/spell-description.js'
import { MilepostError } from '../errors/milepost-error.js'
import { TAGS } from '../git/formats/ref.js'
import { FEWEST_DIGITS, USUAL_DIGITS } from '../git/repository/abbreviation.js'
import { readIfPresent } from '../git/repository/files.js'
import { listOf } from '../options/option-kinds.js'
import { type DescribeOptions, kebabCase, type VersionOptions } from '../options/options.js'
import type { Description } from '../options/outputs.js'
import { readSettings } from '../options/settings.js'
import { checkFiles } from '../release/check-files.js'
import { nextPrerelease, tagFor } from '../release/rules/next-release.js'
import { readsCommits } from '../release/rules/release-plan.js'
import { atLeast, fixedStep } from '../release/rules/step.js'
import { ARCHIVAL_FILE, type Archive } from '../source/find-archive.js'
import { Journal } from '../source/journal.js'
import { nameFilter } from '../text/name-filter.js'
import { counted, quote } from '../text/printable.js'
import { ownReading } from '../version/rules/tag-name.js'
import { sortOutTags } from '../version/rules/version-tags.js'
import type { VersionReport } from './results.js'
import {
  dateOutputs,
  finishOutputs,
  numericOutput,
  spellOutputs,
  type VersionFacts
} from './spell-outputs.js'

/** What only a repository can answer. */
const NEED_HISTORY = [
  'all',
  'contains',
  'firstParent',
  'paths',
  'packages',
  'createTag',
  'verifyTag',
  'checkoutRefs'
] as const

export function describeArchive(
  archive: Archive,
  options: VersionOptions,
  revisions: readonly string[]
): Description {
  return describeArchival(readArchive(archive, options, revisions), options)
}

/** The file knows one tag, so outputs that depend on other tags or on history are empty. */
export async function reportArchive(archive: Archive, given: VersionOptions): Promise<VersionReport> {
  const settings = readSettings(given)
  const { options } = settings
  const archival = readArchive(archive, options, listOf(options.commitIsh || undefined))
  const { id, committer, tag, distance } = archival
  const journal = new Journal(options)
  const prefix =
    settings.rules.prefix ?? (settings.rules.match.length === 0 ? ownReading(tag)?.prefix : undefined)
  const base = sortOutTags([{ name: TAGS + tag, id, peeled: id }], {
    ...settings.rules,
    prefix,
    tags: true
  }).versions.at(0)
  if (!base) {
    throw new MilepostError(
      'no-tag',
      `${ARCHIVAL_FILE} names ${quote(tag)}, which is no version tag`,
      "Narrow the file's own match, as in `match=v[0-9]*`, or check prefix."
    )
  }
  const { bump } = options
  if (distance > 0 && (readsCommits(bump) || (bump === 'calendar' && !committer))) {
    throw needsRepository(`bump: ${bump}`)
  }

  const from = base.version
  const step = atLeast(
    options.minimum,
    from,
    fixedStep(from, readsCommits(bump) ? 'none' : bump, distance > 0 ? (committer?.date ?? 0) : undefined)
  )
  const next = options.prerelease
    ? nextPrerelease(step.target.version, options.prerelease, [from])
    : step.target.version
  const plan = {
    ...step,
    from,
    ...(distance > 0
      ? { nextVersion: next, nextTag: tagFor(next, base, [], settings.rules) }
      : { nextVersion: from.semver.raw, nextTag: tag })
  }
  const files = distance === 0 ? listOf(options.checkFiles) : []
  if (files.length > 0) {
    await checkFiles(files, base, (path) => Promise.resolve(readIfPresent(join(archive.folder, path))))
  }

  const facts: VersionFacts = {
    plan,
    base,
    isOnBase: distance === 0,
    distance,
    sha: id,
    committer,
    newest: { id, date: committer?.date ?? 0 },
    isDirty: false,
    label: options.label?.toLowerCase() === 'auto' ? '' : (options.label ?? ''),
    higher: undefined,
    webUrl: undefined
  }
  const known = {
    ...describeArchival(archival, options),
    ...dateOutputs(committer),
    ...spellOutputs(facts, options, settings.digits),
    previousTag: distance > 0 ? tag : '',
    numeric: from.semver.prerelease.length > 0 ? '' : numericOutput(from, distance, journal.note)
  }
  const reasons = [
    `There is no repository. ${ARCHIVAL_FILE} names ${quote(tag)}, with ${counted(distance, 'commit')} since.`
  ]
  return {
    ...finishOutputs(known, options.format),
    explanation: { reasons, passedOver: [], download: journal.download, notices: journal.notices }
  }
}

function readArchive({ text }: Archive, options: VersionOptions, revisions: readonly string[]): Archival {
  const archival = parseArchival(text, ARCHIVAL_FILE)
  const asked = NEED_HISTORY.find((key) => [options[key]].flat().some(Boolean))
  if (asked) throw needsRepository(kebabCase(asked))
  const other = revisions.find((revision) => revision !== 'HEAD' && revision.toLowerCase() !== archival.id)
  if (other !== undefined) throw needsRepository(`the revision ${quote(other)}`)
  if (options.dirty || options.broken) {
    options.onNotice?.({
      level: 'warning',
      text: 'An archive cannot tell whether its files have changed, so it counts as clean.'
    })
  }
  return archival
}

function describeArchival(
  { id, tag, distance, digits: shown }: Archival,
  options: DescribeOptions
): Description {
  const isWanted = nameFilter({ match: listOf(options.match), exclude: listOf(options.exclude) })(tag)
  if (!isWanted) throw needsRepository(`another tag than ${quote(tag)}`)
  if (distance > 0 && (options.exactMatch || options.candidates === 0)) throw noExactMatch(id)
  const { abbrev = 'auto' } = options
  const shortSha = id.slice(
    0,
    abbrev === 'auto' || abbrev === 0 ? (shown ?? USUAL_DIGITS) : Math.max(abbrev, FEWEST_DIGITS)
  )
  const label = { ref: { name: TAGS + tag, id, peeled: id }, path: tag, tag: undefined }
  const spelling = {
    all: false,
    long: options.long ?? false,
    showsHash: abbrev !== 0,
    abbreviate: () => shortSha
  }
  return {
    describe: spellDescription(label, distance || undefined, id, spelling),
    tag,
    distance,
    sha: id,
    shortSha,
    exact: distance === 0,
    dirty: false
  }
}

function needsRepository(what: string): MilepostError {
  return new MilepostError(
    'no-repository',
    `${what} needs a repository, and there is only ${ARCHIVAL_FILE}`,
    'Leave that out, work in a clone, or set repo.'
  )
}
