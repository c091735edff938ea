import { outputTexts } from '../options/output-texts.js'
import type { VersionReport } from './report.js'

/** A report, with its outputs as the Action and the command write them. */
export interface PrintedReport {
  report: VersionReport
  texts: ReadonlyMap<string, string>
}

/** A job's limit holds only for a caller that takes all outputs, or `packages`. */
export function withTexts(report: VersionReport, isLimited: boolean = true): PrintedReport {
  return { report, texts: outputTexts(report, isLimited) }
}
