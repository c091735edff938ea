// What `milepost init` does.
import { lstatSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { MilepostError } from '../errors/milepost-error.js'
import { writing } from '../errors/write-failure.js'
import { type Draft, renderDraft } from '../init/draft.js'
import { checkAgainstHistory, learnFromHistory } from '../init/read-history.js'
import { discoverPackages } from '../init/read-packages.js'
import { SETTINGS_FILE } from '../options/file/parse-settings.js'
import type { SourceOptions } from '../options/options.js'
import { findTarget } from '../run/start.js'
import { findSettings } from '../source/find-settings.js'
import { findMisnamedSettings, namesOnDisk } from '../source/misnamed-settings.js'
import type { Source } from '../source/source.js'
import type { Target } from '../source/target.js'
import { withSource } from '../source/with-source.js'
import { counted, printable, quote } from '../text/printable.js'
import type { Terminal } from './terminal.js'

const WORKFLOW_STEP = [
  'Add this to a job of your workflow, where OWNER is the account that has your copy of milepost:',
  '',
  '  - uses: actions/checkout@v6',
  '  - id: milepost',
  '    uses: OWNER/milepost@main',
  '    # To tag releases, give the job `permissions: { contents: write }`, and add:',
  '    # with: { create-tag: true }'
]

export function writeSettings(options: SourceOptions, terminal: Terminal, isDryRun: boolean): Promise<void> {
  return withHead(options, async (source, target) => {
    const path = isDryRun ? undefined : freePath(source)
    terminal.onWait('Reading the manifests and the tags')
    const found = await discoverPackages(source, target)
    const { draft, report } = await learnFromHistory(source, target, found, terminal.onWait)
    const text = renderDraft(draft)
    if (!path) {
      // Standard output holds the file alone, so that it can be redirected.
      terminal.print(text)
      return [...report, '', ...WORKFLOW_STEP].forEach(terminal.complain)
    }
    writing(`write ${quote(path)}`, () => writeFileSync(path, text, { flag: 'wx' }))
    printLines(terminal, [summaryOf(draft, source), ...report, '', ...WORKFLOW_STEP])
  })
}

export function checkSettings(options: SourceOptions, terminal: Terminal): Promise<void> {
  return withHead(options, async (source, target) => {
    const file = await findSettings(source, target, options)
    const report = await checkAgainstHistory(source, target, file, terminal.onWait)
    if (!file) report.unshift(`There is no ${SETTINGS_FILE}, so the defaults are tried.`)
    printLines(terminal, report)
  })
}

function withHead(
  options: SourceOptions,
  use: (source: Source, target: Target) => Promise<void>
): Promise<void> {
  return withSource(options, { revisions: [], branches: false, history: true }, async (source) => {
    if (source.mayLackTags) {
      throw new MilepostError(
        'incomplete-history',
        'the clone is shallow, so it may lack tags, and the settings would rest on a guess',
        'Run `git fetch --unshallow --tags` first, or let milepost fetch from the remote.'
      )
    }
    await use(source, await findTarget(source, options))
  })
}

/** Where the settings go. A file that is there already is never replaced, nor hidden by a second one. */
function freePath(source: Source): string {
  const root = source.repository?.workTree
  if (!root) {
    const remedy = 'Run it in a checkout, or add --dry-run to print the file.'
    throw new MilepostError('bad-input', `there is no work tree to write ${SETTINGS_FILE} in`, remedy)
  }
  const path = join(root, SETTINGS_FILE)
  const others = 'Use --check to try it on your past releases, or --dry-run to see what init would write.'
  if (lstatSync(path, { throwIfNoEntry: false })) {
    throw new MilepostError('bad-input', `${SETTINGS_FILE} exists already`, others)
  }
  const misnamed = findMisnamedSettings((folder) => namesOnDisk(root, folder))
  if (!misnamed) return path
  const remedy = `Rename it to ${SETTINGS_FILE} in the repository's root, or remove it. --dry-run shows what init would write.`
  throw new MilepostError('bad-input', `there are settings already, in ${quote(misnamed)}`, remedy)
}

function summaryOf({ packages }: Draft, { folder }: Source): string {
  const where = folder ? " in the repository's root" : ''
  return `Wrote ${SETTINGS_FILE}${where}${packages.length > 0 ? `, with ${counted(packages.length, 'package')}` : ''}.`
}

function printLines(terminal: Terminal, lines: readonly string[]): void {
  terminal.print(lines.map((line) => `${printable(line)}\n`).join(''))
}
