// The command and the library also answer in an unpacked `git archive`. The Action always has a remote to ask.
import { describeEach } from '../describe/read-descriptions.js'
import { noExactMatch } from '../describe/read-nearest-name.js'
import { spellDescription } from '../describe/spell-description.js'
import { MilepostError } from '../errors/milepost-error.js'
import { type Archival, ARCHIVAL_FILE, parseArchival } from '../git/formats/archival-file.js'
import { TAGS } from '../git/formats/ref.js'
import { FEWEST_DIGITS, USUAL_DIGITS } from '../git/repository/abbreviation.js'
import {
  checkDescribeOptions,
  checkOptions,
  DESCRIBE_KINDS,
  VERSION_KINDS
} from '../options/check-options.js'
import { applySettings } from '../options/file/apply-settings.js'
import { listOf } from '../options/option-kinds.js'
import { type DescribeOptions, kebabCase, type VersionOptions } from '../options/options.js'
import type { Description } from '../options/outputs.js'
import type { Project } from '../options/packages.js'
import { type PrintedReport, type VersionReport, withTexts } from '../outputs/report.js'
import {
  dateOutputs,
  finishOutputs,
  numericOutput,
  spellOutputs,
  type VersionFacts
} from '../outputs/version-outputs.js'
import { planRelease, readsCommits } from '../plan/release-plan.js'
import { type Archive, findArchive } from '../source/find-archive.js'
import { findSettingsIn } from '../source/find-settings.js'
import { Journal } from '../source/journal.js'
import { namesOnDisk, warnOfMisnamedSettings } from '../source/misnamed-settings.js'
import { nameFilter } from '../text/glob.js'
import { counted, quote } from '../text/printable.js'
import { findArchiveBase } from '../version/archive-base.js'
import { parseTagName } from '../version/tags/tag-name.js'
import { compareVersions, type Version, ZERO } from '../version/tags/version.js'
import { loadPublishing, runVersion } from './run.js'
import { toProject } from './start.js'
import type { Caller } from './verbs.js'

/** The inputs that only a repository can serve. */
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

/** Runs in an unpacked archive if that is all there is, and otherwise in the repository. */
export async function versionAnywhere(options: VersionOptions, caller?: Caller): Promise<PrintedReport> {
  checkOptions(options, VERSION_KINDS)
  const archive = findArchive(options)
  if (!archive) return runVersion(options, caller)
  const file = await findSettingsIn(archive.folder, options)
  const journal = new Journal(options)
  if (!file && options.config !== false) {
    warnOfMisnamedSettings(journal, (folder) => namesOnDisk(archive.folder, folder))
  }
  return withTexts(await reportArchive(archive, toProject(applySettings(options, file, false)), journal))
}

export async function describeAnywhere(...call: Parameters<typeof describeEach>): Promise<void> {
  const [options, revisions, onDescription] = call
  checkOptions(options, DESCRIBE_KINDS)
  checkDescribeOptions(options)
  const archive = findArchive(options)
  if (!archive) return describeEach(...call)
  const description = describeArchival(readArchive(archive, options, revisions), options)
  for (let left = Math.max(revisions.length, 1); left > 0; left--) onDescription(description)
}

/** The file knows few tags, so outputs that depend on other tags or on history are empty. */
async function reportArchive(archive: Archive, project: Project, journal: Journal): Promise<VersionReport> {
  const { settings } = project
  const { options } = settings
  if (project.packages.length > project.chosen.length) throw needsRepository('needs')
  const archival = readArchive(archive, options, listOf(options.commitIsh || undefined))
  const { id, committer } = archival
  const versions = findArchiveBase(archival, settings.rules)
  const { base, distance } = versions
  const tag = base.name
  if (versions.warning) journal.warn(versions.warning)
  const { bump } = options
  if (distance > 0 && (readsCommits(options) || (bump === 'calendar' && !committer))) {
    throw needsRepository(`bump: ${bump}`)
  }

  const from = base.version
  // On the tag itself an archive has nothing to release, and promotes nothing.
  const plan = planRelease(
    versions,
    { id, date: distance > 0 ? (committer?.date ?? 0) : undefined, lacksTags: true, isIn: () => false },
    distance > 0 ? options : { ...options, bump: 'patch', prerelease: undefined }
  )
  plan.warnings?.forEach(journal.warn)
  const files = distance === 0 ? listOf(options.checkFiles) : []
  if (files.length > 0) {
    const { checkFiles, fileReaders } = await loadPublishing()
    await checkFiles(
      files,
      base,
      fileReaders({ root: archive.folder, folder: '', given: options.givenFiles ?? [] })
    )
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
    `There is no repository. ${ARCHIVAL_FILE} names ${quote(tag)}, with ${counted(distance, 'commit')} since.`,
    ...project.reasons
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

/** Git's own answer. If the file has none, or `match` or `exclude` rules it out, the commit's highest tag stands in. */
function chooseDescribed(archival: Archival, options: DescribeOptions): Pick<Archival, 'tag' | 'distance'> {
  const { tag, ownTags = [] } = archival
  const isWanted = nameFilter({ match: listOf(options.match), exclude: listOf(options.exclude) })
  if (tag && isWanted(tag)) return archival
  const versionOf = (name: string): Version => parseTagName(name)?.version ?? ZERO
  const own = ownTags
    .filter(isWanted)
    .sort(
      (a, b) =>
        Number(!a.includes('.')) - Number(!b.includes('.')) || compareVersions(versionOf(b), versionOf(a))
    )
    .at(0)
  if (own === undefined) throw needsRepository(`another tag than ${quote(tag || ownTags[0])}`)
  return { tag: own, distance: 0 }
}

function describeArchival(archival: Archival, options: DescribeOptions): Description {
  const { id, digits: shown } = archival
  const { tag, distance } = chooseDescribed(archival, options)
  if (!id && (options.long || distance > 0)) throw needsRepository("without the line `node`, the commit's id")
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
