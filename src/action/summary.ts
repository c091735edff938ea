import { summary } from '@actions/core'
import { messageOf } from '../errors/milepost-error.js'
import { downloadLine, MOST_LISTED } from '../report/explanation-lines.js'
import type { VersionReport } from '../report/results.js'
import { counted, printable } from '../text/printable.js'
import { logNotice } from './log.js'

/** With MOST_LISTED, this keeps a summary far below the 1 MiB that GitHub accepts. */
const LONGEST_TEXT = 1000

/** The outputs are set by now, so a summary that cannot be written is only a warning. */
export async function writeSummary(report: VersionReport): Promise<void> {
  if (!process.env.GITHUB_STEP_SUMMARY) return
  const { reasons, passedOver, download, notices } = report.explanation
  const header = (...titles: string[]): { data: string; header: true }[] =>
    titles.map((data) => ({ data, header: true }))
  const spellings = {
    describe: [report.describe],
    SemVer: [report.version],
    'PEP 440': [report.pep440],
    Debian: [report.deb],
    RPM: [report.rpm],
    Go: [report.go],
    Docker: report.dockerTags
  }

  summary.addHeading(`Version ${escape(report.version)}`, 3)
  summary.addTable([
    header('For', 'Version'),
    ...Object.entries(spellings).map(([name, values]) => [
      name,
      values.slice(0, MOST_LISTED).map(code).join('<br>')
    ])
  ])
  const warnings = notices.filter(({ level }) => level === 'warning').slice(0, MOST_LISTED)
  summary.addList(
    [...reasons, ...warnings.map(({ text }) => `Warning: ${text}`), downloadLine(download)].map(escape)
  )
  if (passedOver.length > 0) {
    const rows = passedOver.slice(0, MOST_LISTED).map(({ tag, reason }) => [code(tag), escape(reason)])
    if (passedOver.length > rows.length) rows.push([counted(passedOver.length - rows.length, 'more tag'), ''])
    summary.addTable([header('Tag passed over', 'Why'), ...rows])
  }
  try {
    await summary.write()
  } catch (error) {
    logNotice({ level: 'warning', text: `The job summary could not be written: ${messageOf(error)}` })
  }
}

/** The summary is one block of HTML with no blank line, and in it nothing of a text is HTML or Markdown. */
function escape(text: string): string {
  const shown = printable(text.length > LONGEST_TEXT ? `${text.slice(0, LONGEST_TEXT)}…` : text)
  const entities: Record<string, string | undefined> = { '<': '&lt;', '>': '&gt;', '&': '&amp;' }
  return shown.replace(/[<>&"|`*[\]\\$]/g, (char) => entities[char] ?? `&#${char.charCodeAt(0)};`)
}

function code(text: string): string {
  return `<code>${escape(text)}</code>`
}
