import type { ChangeList } from '../commits/changes.js'
import type { Change } from '../commits/classify.js'
import type { LogEntry } from '../commits/log-entry.js'
import type { DropReason } from '../commits/replay.js'
import { counted, quote } from '../text/printable.js'
import { bumpBetween, bumped, strongest } from '../version/bump.js'
import { parseWithPrefix } from '../version/tags/tag-name.js'
import { compareVersions, parseVersion, releaseOf, type Version } from '../version/tags/version.js'
import type { BumpPlan } from './bump-plan.js'

const CITED_DIGITS = 7

export interface Log extends ChangeList {
  /** Set when an unmerged commit is to be tagged as a preview. `Release-As` then counts only in the `merged` commits. */
  preview?: { merged: ReadonlySet<string> } | undefined
}

/** The bump that the changes ask for. A `Release-As` line may give its version with or without `prefix`. */
export function bumpFromLog(log: Log, from: Version, prefix: string): BumpPlan {
  const { changes, preview } = log
  const warnings: string[] = []
  for (const { entry, version: text } of log.releaseAs) {
    if (preview && !preview.merged.has(entry.id)) {
      warnings.push(`Release-As: ${quote(text)} in ${cite(entry)} is ignored until that commit is merged.`)
      continue
    }
    const named = (parseWithPrefix(text, '') ?? parseWithPrefix(text, prefix))?.version
    if (named && compareVersions(named, from) > 0) {
      const target = releaseOf(named.semver)
      const reasons = [`Release-As: ${named.semver.raw} in ${cite(entry)} sets the version.`]
      // For `Release-As: 2.0.0-rc.1`, a preview uses only the 2.0.0. Its label comes from the input `prerelease`.
      const asked = preview ? parseVersion(named.numbers) : named
      return { bump: bumpBetween(from, target), target, asked, isChosen: true, reasons, warnings }
    }
    const fault = named ? `is not higher than ${from.semver.raw}` : 'is not a version'
    warnings.push(
      `Release-As: ${quote(text)} in ${cite(entry)} is ignored, as it ${fault}. To correct it, name another version in a later commit.`
    )
  }

  const { major } = from.semver
  const needed = strongest(changes.map((change) => change.bump))
  const changeLeavingZero =
    major === 0 ? changes.findLast((change) => change.bump === 'major' && change.leavesZero) : undefined
  const bump = needed === 'major' && major === 0 && !changeLeavingZero ? 'minor' : needed
  const decisive =
    needed === 'none'
      ? undefined
      : (changeLeavingZero ?? changes.findLast((change) => change.bump === needed))
  const countOf = (...kinds: DropReason[]): number =>
    log.dropped.filter(({ reason }) => kinds.includes(reason)).length
  const [cancelled, repeated] = [countOf('reverted', 'revert'), countOf('released', 'duplicate')]
  const reasons = [
    decisive && `The commit that decided it is ${cite(decisive.entry)}.`,
    labelReason(decisive ?? changes.findLast(({ label }) => label)),
    bump !== needed &&
      'Before 1.0.0, a breaking change is a minor bump. To release 1.0.0, put Release-As: 1.0.0 in a commit message.',
    cancelled > 0 && `Reverts cancel ${cancelled} of the commits.`,
    repeated > 0 && `Left out, as already released or a duplicate: ${counted(repeated, 'commit')}.`
  ].filter((reason) => typeof reason === 'string')
  const breaking = decisive && needed === 'major' ? cite(decisive.entry) : undefined
  return { bump, target: bumped(from, bump), reasons, warnings, breaking }
}

function cite({ id, headline }: LogEntry): string {
  return `${id.slice(0, CITED_DIGITS)} ${quote(headline)}`
}

function labelReason(change: Change | undefined): string | undefined {
  if (!change?.label) return undefined
  const bump = change.bump === 'none' ? 'no release' : `a ${change.bump} bump`
  return `Pull request #${change.label.pull} has the label ${quote(change.label.name)}, which asks for ${bump}.`
}
