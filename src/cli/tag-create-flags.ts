import { kebabCase } from '../options/options.js'
import { switchesOf } from './command.js'
import type { Flag } from './parse-flags.js'

/** The values of the flags that create a tag. */
export interface CreateFlags {
  messages: string[]
  create?: boolean | undefined
  annotate?: boolean | undefined
  edit?: boolean | undefined
  sign?: boolean | undefined
  force?: boolean | undefined
  createReflog?: boolean | undefined
  file?: string | undefined
  cleanup?: string | undefined
  localUser?: string | undefined
}

export function createFlags(given: CreateFlags): Flag[] {
  const toggle = switchesOf<'create' | 'annotate' | 'edit' | 'sign' | 'force' | 'createReflog'>(given)
  const text = (key: 'file' | 'cleanup' | 'localUser', placeholder: string, help: string): Flag => ({
    name: kebabCase(key),
    value: 'required',
    placeholder,
    help,
    set: (value) => (given[key] = value),
    unset: () => (given[key] = undefined)
  })
  const flags: Flag[] = [
    toggle('create', 'Create a tag, where a name alone would list. It is lightweight without a message.'),
    { ...toggle('annotate', 'Create an annotated tag. Without a message, the editor opens.'), short: 'a' },
    {
      name: 'message',
      short: 'm',
      value: 'required',
      placeholder: 'text',
      help: "A paragraph of an annotated tag's message; may be repeated.",
      set: (paragraph = '') => given.messages.push(paragraph)
    },
    { ...text('file', 'file', 'Read the message from it; - is standard input.'), short: 'F' },
    { ...toggle('edit', 'Open the editor on the message of -m or -F.'), short: 'e' },
    text('cleanup', 'mode', 'How to tidy the message: strip, whitespace or verbatim. Default: strip.'),
    { ...toggle('sign', "Create a signed tag, with git's gpg.format and user.signingKey."), short: 's' },
    { ...text('localUser', 'key', 'Create a tag signed with this key.'), short: 'u' },
    { ...toggle('force', 'Replace a tag of that name.'), short: 'f' },
    toggle('createReflog', 'Keep a reflog for the tag.')
  ]
  return flags.map((flag) => ({ ...flag, isSpelledOut: true }))
}
