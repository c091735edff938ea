import type { DescribeOptions, SourceOptions } from '../options/options.js'
import { describeAnywhere } from '../run/archive.js'
import { type Command, listFlag, switchesOf } from './command.js'
import { type Flag, UsageError } from './parse-flags.js'

type Switch = 'contains' | 'all' | 'tags' | 'long' | 'firstParent' | 'always' | 'debug'

export function describeCommand(source: SourceOptions): Command {
  const [match, exclude]: string[][] = [[], []]
  const given: DescribeOptions & { debug?: boolean } = { match, exclude }
  const switchFor = switchesOf<Switch>(given)
  const markFor = (name: 'dirty' | 'broken', help: string): Flag => ({
    name,
    value: 'attached',
    placeholder: 'mark',
    help: `${help} Default: -${name}.`,
    set: (mark) => (given[name] = mark ?? true),
    unset: () => (given[name] = false)
  })

  return {
    usage: 'describe [<options>] [<commit-ish>...]',
    summary: 'Prints what `git describe` prints in a full clone. Each of its flags has a --no- form.',
    examples: [
      ['describe --tags', 'v1.2.3-5-gabc1234, from a shallow clone too'],
      ['describe --tags --dirty', 'marks a changed work tree'],
      ['describe --contains abc1234', 'the first tag that has a commit']
    ],
    flags: [
      switchFor('tags', 'Count lightweight tags too.'),
      switchFor('all', 'Count every ref.'),
      switchFor('always', 'Print the hash when no tag is found.'),
      switchFor('long', 'Print the distance and the hash on a tagged commit too.'),
      switchFor('firstParent', "Walk only each merge's first parent."),
      switchFor('contains', 'Name the commit after a tag that contains it.'),
      listFlag('match', 'pattern', 'Count only tags that fit; may be repeated.', match),
      listFlag('exclude', 'pattern', 'Ignore tags that fit; may be repeated.', exclude),
      {
        name: 'abbrev',
        value: 'attached',
        placeholder: 'n',
        help: 'Digits of the hash; 0 prints the tag alone.',
        set: (value) => (given.abbrev = value === undefined ? 'auto' : digitsIn(value)),
        unset: () => (given.abbrev = 0)
      },
      {
        name: 'candidates',
        value: 'required',
        placeholder: 'n',
        help: 'How many tags to weigh. Default: 10.',
        set: (value = '') => (given.candidates = candidatesIn(value)),
        unset: () => (given.candidates = 0)
      },
      {
        name: 'exact-match',
        help: 'Fail unless the commit is tagged.',
        set: () => (given.candidates = 0),
        unset: () => delete given.candidates
      },
      markFor('dirty', 'Mark a changed work tree.'),
      markFor('broken', 'Mark a work tree that cannot be checked.'),
      switchFor('debug', 'Show the search on standard error.')
    ],

    async run(revisions, { print, complain }) {
      const { debug, ...options } = given
      const stderr = {
        warn: (text: string) => complain(`warning: ${text}`),
        skip: complain,
        debug: debug ? complain : undefined
      }
      await describeAnywhere(
        { ...source, ...options },
        revisions,
        ({ describe }) => print(`${describe}\n`),
        stderr
      )
    }
  }
}

function digitsIn(value: string): number {
  if (!/^\s*[+-]?\d+$/.test(value)) throw new UsageError("option `abbrev' expects a numerical value")
  // Git raises a negative number to its minimum, as it does 1.
  return Number(value) < 0 ? 1 : Math.min(Math.abs(Number(value)), 64)
}

function candidatesIn(value: string): number {
  const [, digits, unit] = /^\s*([+-]?\d{1,10})([kmg]?)$/i.exec(value) ?? []
  if (!digits) {
    throw new UsageError("option `candidates' expects an integer value with an optional k/m/g suffix")
  }
  return Math.max(Number(digits) * (unit ? 1024 : 1), 0)
}
