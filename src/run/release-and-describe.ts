import type { CommitName } from '../describe/read-fallback-name.js'
import { TAGS } from '../git/formats/ref.js'
import type { DescribeOptions } from '../options/options.js'
import { type VersionReport, withTexts } from '../outputs/report.js'
import type { Run } from '../outputs/run.js'
import type { Release, ReleaseSubject } from '../plan/outline.js'
import { runReleases } from '../publish/run-releases.js'
import type { Source } from '../source/source.js'
import { describeCommit, type RunCommit } from './find-commit.js'

const DESCRIBE_OUTPUTS = ['describe', 'tag', 'distance', 'exact', 'tag-message', 'tag-date']

/**
 * Has each package released, and describes the commit as the tags then stand. Some inputs are there to make
 * describe fail, and with those it runs first, so that it fails before any tag is made. `toReport` makes the
 * outputs, and is tried on the coming tags first for the same reason.
 */
export async function releaseAndDescribe(
  source: Source,
  run: Run,
  found: RunCommit,
  subjects: readonly ReleaseSubject[],
  toReport: (assessments: Assessment[]) => Promise<VersionReport>
): Promise<VersionReport> {
  const describe = (options: DescribeOptions): Promise<CommitName> =>
    describeCommit(source, options, run.workTree.mark, found.name ? undefined : found.commit)
  const isWanted = run.wants(...DESCRIBE_OUTPUTS)
  const early: (CommitName | undefined)[] = []
  for (const {
    settings: { options }
  } of subjects) {
    const mayFail = options.exactMatch || options.candidates === 0 || !options.always
    const isKnown = found.name && subjects.length === 1
    early.push(
      isKnown ? found.name : mayFail || (isWanted && !run.releaser) ? await describe(options) : undefined
    )
  }
  const tagsBefore = run.releaser && source.refs.list(TAGS)
  const showsNextTag = run.wants('next-tag', 'next-version')
  const reportOn = async (releases: readonly Release[]): Promise<VersionReport> => {
    const isCurrent = !run.releaser || source.refs.list(TAGS) === tagsBefore
    const assessments: Assessment[] = []
    for (const [index, release] of releases.entries()) {
      const known = isCurrent ? early[index] : undefined
      const naming =
        known ??
        (isWanted ? await describe(subjects[index].settings.options) : { commit: found.commit, text: '' })
      assessments.push({ ...release, naming })
    }
    run.tagsAtCommit = undefined
    return toReport(assessments)
  }
  const rehearse = async (releases: Release[]): Promise<unknown> =>
    withTexts(await reportOn(releases), run.wants())
  return reportOn(await runReleases(source, subjects, { releaser: run.releaser, showsNextTag, rehearse }))
}

/** What describe, version and release each make of the commit. */
export interface Assessment extends Release {
  naming: CommitName
}
