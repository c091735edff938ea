import { summary } from '@actions/core'
import { messageOf } from '../errors/milepost-error.js'
import { downloadLine, MOST_LISTED } from '../outputs/explain.js'
import type { PlanTable } from '../outputs/plan-table.js'
import type { VersionReport } from '../outputs/report.js'
import { counted, printable, shorten } from '../text/printable.js'
import { logNotice } from './log.js'
import { prepareRunnerFile } from './set-values.js'

/** With MOST_LISTED, this keeps a summary far below the 1 MiB that GitHub accepts. */
const LONGEST_TEXT = 1000
/** The rows of a plan stop at either limit. */
const PLAN_ROOM = { rows: 200, bytes: 200_000 }
const ENTITIES: Record<string, string | undefined> = { '<': '&lt;', '>': '&gt;', '&': '&amp;' }

/** The outputs are set by now, so a summary that cannot be written is only a warning. */
export async function writeSummary(plan: PlanTable | undefined, report?: VersionReport): Promise<void> {
  try {
    if (!prepareRunnerFile('GITHUB_STEP_SUMMARY')) return
    if (plan) addPlan(plan)
    if (report) addReport(report)
    await summary.write()
  } catch (error) {
    logNotice({ level: 'warning', text: `The job summary could not be written: ${messageOf(error)}` })
  }
}

function addPlan({ heading, titles, rows, remarks, outcome }: PlanTable): void {
  let bytes = 0
  const shown = rows
    .slice(0, PLAN_ROOM.rows)
    .map((row) => row.map(code))
    .filter((row) => (bytes += Buffer.byteLength(row.join(''))) <= PLAN_ROOM.bytes)
  const cut = rows.length > shown.length ? [`And ${counted(rows.length - shown.length, 'more row')}.`] : []
  summary.addHeading(escape(heading), 3)
  if (shown.length > 0) addTable(titles, shown)
  for (const sentence of [...cut, ...remarks, outcome]) summary.addRaw(`<p>${escape(sentence)}</p>`, true)
}

/** The summary is one block of HTML with no blank line, so that nothing in it is read as Markdown. */
function addReport(report: VersionReport): void {
  const { reasons, passedOver, download, notices } = report.explanation
  const isMonorepo = Object.keys(report.packages).length > 0
  const warnings = notices.filter(({ level }) => level === 'warning').slice(0, MOST_LISTED)
  const sentences = [
    ...(isMonorepo ? [] : reasons),
    ...warnings.map(({ text }) => `Warning: ${text}`),
    downloadLine(download)
  ]
  const passed = passedOver.slice(0, MOST_LISTED).map(({ tag, reason }) => [code(tag), escape(reason)])
  if (passedOver.length > passed.length) {
    passed.push([counted(passedOver.length - passed.length, 'more tag'), ' '])
  }
  if (isMonorepo) addPackages(report)
  else addSpellings(report)
  summary.addList(sentences.map(escape))
  if (passed.length > 0) addTable(['Tag passed over', 'Why'], passed)
}

function addSpellings(report: VersionReport): void {
  const spellings = {
    describe: [report.describe],
    SemVer: [report.version],
    'PEP 440': [report.pep440],
    Debian: [report.deb],
    RPM: [report.rpm],
    Go: [report.go],
    Maven: [report.maven],
    Docker: report.dockerTags.slice(0, MOST_LISTED)
  }
  const rows = Object.entries(spellings).map(([name, values]) => [name, values.map(code).join('<br>')])
  summary.addHeading(`Version ${escape(report.version)}`, 3)
  addTable(['For', 'Version'], rows)
}

function addPackages({ packages, changedPackages }: VersionReport): void {
  const rows = Object.entries(packages).map(
    ([name, { version, versionTag, versionDistance, bump, nextTag, tagCreated }]) => [
      escape(name),
      code(version),
      versionTag ? code(versionTag) : 'no tag',
      `${versionDistance}`,
      tagCreated ? 'tagged by this run' : bump === 'none' ? 'nothing to release' : code(nextTag)
    ]
  )
  summary.addHeading(`${counted(rows.length, 'package')}, ${changedPackages.length} changed`, 3)
  addTable(['Package', 'Version', 'Based on', 'Commits since', 'Next'], rows)
}

function addTable(titles: string[], rows: string[][]): void {
  summary.addTable([titles.map((data) => ({ data, header: true })), ...rows])
}

function code(text: string): string {
  return `<code>${escape(text)}</code>`
}

/** @actions/core's builder takes HTML, and escapes nothing. */
function escape(text: string): string {
  return printable(shorten(text, LONGEST_TEXT)).replace(
    /[<>&"|`*[\]\\$]/g,
    (char) => ENTITIES[char] ?? `&#${char.charCodeAt(0)};`
  )
}
