import { annotateIds, nameEach } from '../describe/read-name-rev.js'
import type { NameRevOptions, SourceOptions } from '../options/options.js'
import { type Command, listFlag, switchesOf } from './command.js'
import { UsageError } from './parse-flags.js'

type Switch = 'tags' | 'all' | 'nameOnly' | 'always' | 'undefined' | 'annotateStdin' | 'stdin'

export function nameRevCommand(source: SourceOptions): Command {
  const [refs, exclude]: string[][] = [[], []]
  const switches: Partial<Record<Switch, boolean>> = {}
  const switchFor = switchesOf<Switch>(switches)

  return {
    usage: 'name-rev [<options>] (<revision>... | --all | --annotate-stdin)',
    summary: 'Prints what `git name-rev` prints in a full clone: names after the refs that contain a commit.',
    examples: [
      ['name-rev --tags --name-only HEAD~3', 'v1.2.3~5, from a shallow clone too'],
      ['name-rev --tags --annotate-stdin', 'adds names to the ids in a log']
    ],
    flags: [
      switchFor('tags', 'Use tags only.'),
      listFlag('refs', 'pattern', 'Use only refs that fit; may be repeated.', refs),
      listFlag('exclude', 'pattern', 'Ignore refs that fit; may be repeated.', exclude),
      switchFor('all', 'Name every commit.'),
      switchFor('annotateStdin', 'Name the full ids in standard input.'),
      switchFor('stdin', 'The deprecated name of --annotate-stdin.'),
      switchFor('nameOnly', 'Print the name alone.'),
      switchFor('undefined', 'Print `undefined` for no name; with --no-undefined, fail.'),
      switchFor('always', 'With --no-undefined, print the hash for no name.')
    ],

    async run(revisions, { print, complain, read }) {
      const { undefined: allowsUndefined = true, annotateStdin, stdin, ...rest } = switches
      const annotates = annotateStdin || stdin
      if (stdin) complain('warning: --stdin is deprecated; --annotate-stdin does the same.')
      if ([revisions.length > 0, rest.all, annotates].filter(Boolean).length > 1) {
        throw new UsageError('name-rev takes revisions, --all or --annotate-stdin, and only one of them')
      }
      const options: NameRevOptions = { ...source, ...rest, refs, exclude, noUndefined: !allowsUndefined }
      if (annotates) {
        // Git ends every line with a line feed alone.
        const lines = (await read()).replaceAll('\r\n', '\n').replace(/(?<=[^\n])$/, '\n')
        return print(await annotateIds(lines, options))
      }
      await nameEach(
        { ...options, revisions },
        ({ revision, name }) => print(`${rest.nameOnly ? '' : `${revision} `}${name ?? 'undefined'}\n`),
        complain
      )
    }
  }
}
