import { outputTexts } from '../options/output-texts.js'
import type { VersionReport } from './results.js'

/** A report, with its outputs as the Action and the command write them. */
export interface PrintedReport {
  report: VersionReport
  texts: ReadonlyMap<string, string>
}

export function withTexts(report: VersionReport): PrintedReport {
  return { report, texts: outputTexts(report) }
}
