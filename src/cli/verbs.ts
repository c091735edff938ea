// `next`, `notes` and `plan` are `version` with another thing to print.
import { asMarkdownText } from '../notes/markdown.js'
import type { VersionReport } from '../outputs/report.js'
import type { Verb } from '../run/verbs.js'
import type { Command } from './command.js'

interface VerbRow extends Pick<Command, 'summary' | 'examples'> {
  /** The output that it works out. */
  output: string
  /** What it prints for a whole monorepo. */
  forPackages?: (packages: VersionReport['packages']) => string[]
}

export const VERBS: Record<Verb, VerbRow> = {
  next: {
    summary: "Prints the next tag. At a monorepo's root, it prints one for each package that has a release.",
    examples: [
      ['next', 'v1.2.4'],
      ['next --bump=auto', 'v1.3.0, if a commit is a feat'],
      ['next --prerelease=rc', 'v1.2.4-rc.0']
    ],
    output: 'next-tag',
    forPackages: (packages) =>
      Object.values(packages).flatMap((one) => (one.bump === 'none' ? [] : one.nextTag))
  },
  notes: {
    summary: "Prints the notes of the next release, or on a tagged commit that release's, in Markdown.",
    examples: [
      ['notes', 'the changes since the last release'],
      ['notes v1.0.0', 'the notes of that release'],
      ['notes --prerelease=rc', 'the notes of the next release candidate']
    ],
    output: 'notes',
    forPackages: (packages) =>
      Object.values(packages)
        .filter(({ bump, tagsAtCommit, versionTag }) => bump !== 'none' || tagsAtCommit.includes(versionTag))
        .map(({ nextTag, notes }, index) =>
          `${index > 0 ? '\n' : ''}## ${asMarkdownText(nextTag)}\n\n${notes}`.trimEnd()
        )
  },
  plan: {
    summary: 'Shows what would be released and why. It makes the checks of --create-tag, and writes nothing.',
    examples: [
      ['plan', 'with the settings of .milepost.yml'],
      ['plan --bump=auto', 'with the bump that the commits ask for'],
      ['plan --fetch=never', "by the clone's own tags, with no network"]
    ],
    // A release by the Action works out every output, and any of them may fail it.
    output: 'json'
  }
}
