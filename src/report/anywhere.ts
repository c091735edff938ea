// The command and the library also answer in an unpacked archive. The Action always has a remote to ask.
import { describeEach } from '../describe/describe-each.js'
import {
  checkDescribeOptions,
  checkOptions,
  DESCRIBE_KINDS,
  VERSION_KINDS
} from '../options/check-options.js'
import type { VersionOptions } from '../options/options.js'
import { findArchive } from '../source/find-archive.js'
import { type PrintedReport, withTexts } from './printed-report.js'
import { describeArchive, reportArchive } from './report-archive.js'
import { reportVersion } from './report-version.js'

export async function reportAnywhere(
  options: VersionOptions,
  onlyOutputs?: readonly string[]
): Promise<PrintedReport> {
  checkOptions(options, VERSION_KINDS)
  const archive = findArchive(options)
  return archive ? withTexts(await reportArchive(archive, options)) : reportVersion(options, onlyOutputs)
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
