// Written by hand: @actions/core's builder escapes nothing, and its asynchronous write costs a tenth of a run.
import { appendFileSync } from 'node:fs'
import { messageOf } from '../errors/milepost-error.js'
import { downloadLine, MOST_LISTED } from '../report/explanation-lines.js'
import type { VersionReport } from '../report/results.js'
import { counted, printable, shorten } from '../text/printable.js'
import { logNotice } from './log.js'

/** With MOST_LISTED, this keeps a summary far below the 1 MiB that GitHub accepts. */
const LONGEST_TEXT = 1000
const ENTITIES: Record<string, string | undefined> = { '<': '&lt;', '>': '&gt;', '&': '&amp;' }

/** The outputs are set by now, so a summary that cannot be written is only a warning. */
export function writeSummary(report: VersionReport): void {
  const path = process.env.GITHUB_STEP_SUMMARY
  try {
    if (path) appendFileSync(path, render(report))
  } catch (error) {
    logNotice({ level: 'warning', text: `The job summary could not be written: ${messageOf(error)}` })
  }
}

/** One block of HTML with no blank line, so that Markdown has no way in. */
function render(report: VersionReport): string {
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
    passed.push([counted(passedOver.length - passed.length, 'more tag'), ''])
  }
  return [
    ...(isMonorepo ? packageRows(report) : spellingRows(report)),
    element('ul', ...sentences.map((sentence) => element('li', escape(sentence)))),
    ...(passed.length > 0 ? [table(['Tag passed over', 'Why'], passed)] : []),
    ''
  ].join('\n')
}

function spellingRows(report: VersionReport): string[] {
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
  return [element('h3', `Version ${escape(report.version)}`), table(['For', 'Version'], rows)]
}

function packageRows({ packages, changedPackages }: VersionReport): string[] {
  const rows = Object.entries(packages).map(
    ([name, { version, versionTag, versionDistance, bump, nextTag, tagCreated }]) => [
      escape(name),
      code(version),
      versionTag ? code(versionTag) : 'no tag',
      `${versionDistance}`,
      tagCreated ? 'tagged by this run' : bump === 'none' ? 'nothing to release' : code(nextTag)
    ]
  )
  return [
    element('h3', `${counted(rows.length, 'package')}, ${changedPackages.length} changed`),
    table(['Package', 'Version', 'Rests on', 'Commits since', 'Next'], rows)
  ]
}

function table(titles: string[], rows: string[][]): string {
  const row = (cell: string, contents: string[]): string =>
    element('tr', ...contents.map((content) => element(cell, content)))
  return element('table', row('th', titles), ...rows.map((contents) => row('td', contents)))
}

function element(name: string, ...contents: string[]): string {
  return `<${name}>${contents.join('')}</${name}>`
}

function code(text: string): string {
  return element('code', escape(text))
}

function escape(text: string): string {
  return printable(shorten(text, LONGEST_TEXT)).replace(
    /[<>&"|`*[\]\\$]/g,
    (char) => ENTITIES[char] ?? `&#${char.charCodeAt(0)};`
  )
}
