// The command and the library also answer in an unpacked archive. The Action always has a remote to ask.
import { describeEach } from '../describe/read-descriptions.js'
import {
  checkDescribeOptions,
  checkOptions,
  DESCRIBE_KINDS,
  VERSION_KINDS
} from '../options/check-options.js'
import { applySettings } from '../options/file/apply-settings.js'
import type { VersionOptions } from '../options/options.js'
import { type PrintedReport, withTexts } from '../outputs/report.js'
import { findArchive } from '../source/find-archive.js'
import { findSettingsIn } from '../source/find-settings.js'
import { describeArchive, reportArchive } from './archive.js'
import { readProject } from './project.js'
import { type PrintedOutputs, reportVersion } from './report-version.js'

export async function reportAnywhere(
  options: VersionOptions,
  printed?: PrintedOutputs
): Promise<PrintedReport> {
  checkOptions(options, VERSION_KINDS)
  const archive = findArchive(options)
  if (!archive) return reportVersion(options, printed)
  const applied = applySettings(options, await findSettingsIn(archive.folder, options), false)
  const report = await reportArchive(archive, readProject(applied).settings)
  report.explanation.reasons.push(...applied.reasons)
  return withTexts(report)
}

export async function describeAnywhere(...call: Parameters<typeof describeEach>): Promise<void> {
  const [options, revisions, onDescription] = call
  checkOptions(options, DESCRIBE_KINDS)
  checkDescribeOptions(options)
  const archive = findArchive(options)
  if (!archive) return describeEach(...call)
  const description = describeArchive(archive, options, revisions)
  for (let left = Math.max(revisions.length, 1); left > 0; left--) onDescription(description)
}
