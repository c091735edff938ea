import {
  CALENDAR,
  choice,
  COUNT,
  DIGITS,
  FILE_OR_NONE,
  FLAG,
  LABEL,
  LINE,
  LINES,
  LIST,
  MARK,
  NAME,
  NUMBERS,
  type OptionKind,
  PACKAGES,
  PERSON,
  SECRET,
  TEXT,
  VARIABLE_PREFIX,
  WORDS
} from './option-kinds.js'

/**
 * Where an input is accepted: by every command, by `describe` and `version`, by `version` alone, or only by the Action.
 */
export type Scope = 'source' | 'describe' | 'version' | 'action'

export interface Input {
  /** Its table in docs/action.md. */
  group: 'first' | 'repository' | 'tags' | 'version' | 'release' | 'describe' | 'outputs'
  scope: Scope
  kind: OptionKind
  /**
   * Whether the settings file may set it. A pull request can edit that file, so an input that grants power or trust
   * must not have this.
   */
  inFile?: true
  /** The value's name in `--help`, if `text` would say too little. */
  placeholder?: string
  /** The value that `version` and the Action use. `describe` has git's defaults. */
  default?: boolean | number | string
  /** Describes what happens without the input, if its default is not a fixed value. */
  otherwise?: string
  description: string
}

/** The options' types, the flags, `--help`, action.yml and the manual come from these rows: run `npm run docs`. */
export const INPUTS = {
  path: {
    group: 'repository',
    scope: 'source',
    kind: TEXT,
    placeholder: 'folder',
    otherwise: 'the workspace, or the current folder',
    description: 'The checkout, or a folder inside it.'
  },
  repo: {
    group: 'repository',
    scope: 'source',
    kind: TEXT,
    placeholder: 'repo',
    otherwise: "the checkout's origin, else the workflow's repository",
    description: 'The repository to read: `owner/name` on the GitHub server, or an HTTP(S) URL.'
  },
  commitIsh: {
    group: 'repository',
    scope: 'describe',
    kind: TEXT,
    placeholder: 'revision',
    otherwise: "the checkout's HEAD, else `GITHUB_SHA`, else the remote's HEAD",
    description: 'The commit to work on: a branch, a tag, an id or any other git revision. A blob works too.'
  },
  token: {
    group: 'repository',
    scope: 'source',
    kind: SECRET,
    otherwise: "the workflow's token",
    description:
      'The token for reading the repository and creating tags. It is sent only to the GitHub server and its API.'
  },
  fetch: {
    group: 'repository',
    scope: 'source',
    kind: choice('auto', 'always', 'never'),
    placeholder: 'mode',
    default: 'auto',
    description:
      'When to ask the remote for tags and history. `auto` asks, except in a full clone outside CI. `always` ignores local tags. `never` asks only to create a tag.'
  },
  config: {
    group: 'repository',
    scope: 'version',
    kind: FILE_OR_NONE,
    placeholder: 'file',
    otherwise: '`.milepost.yml`, if there is one',
    description: 'The path of the settings file, or `false` to read none.'
  },
  checkoutRefs: {
    group: 'first',
    scope: 'version',
    kind: FLAG,
    default: false,
    description:
      'Store all tags and their commits in the checkout, so that `git describe` works in later steps.'
  },
  match: {
    group: 'tags',
    scope: 'describe',
    inFile: true,
    kind: LIST,
    placeholder: 'pattern',
    otherwise: '`<prefix>*`',
    description: 'Use only the tags that match one of these glob patterns, one a line.'
  },
  exclude: {
    group: 'tags',
    scope: 'describe',
    inFile: true,
    kind: LIST,
    placeholder: 'pattern',
    description: 'Ignore the tags that match one of these glob patterns, one a line.'
  },
  tags: {
    group: 'tags',
    scope: 'describe',
    inFile: true,
    kind: FLAG,
    default: true,
    description: "Use lightweight tags as well as annotated ones. GitHub's releases make lightweight tags."
  },
  always: {
    group: 'describe',
    scope: 'describe',
    inFile: true,
    kind: FLAG,
    default: true,
    description: "Answer even when no tag is found. `describe` is then the commit's short id."
  },
  all: {
    group: 'describe',
    scope: 'describe',
    inFile: true,
    kind: FLAG,
    default: false,
    description: 'Let `describe` use branches and other refs as well as tags.'
  },
  contains: {
    group: 'describe',
    scope: 'describe',
    inFile: true,
    kind: FLAG,
    default: false,
    description: 'Let `describe` name the commit after a later tag that contains it, as in `v1.3.0~2`.'
  },
  long: {
    group: 'describe',
    scope: 'describe',
    inFile: true,
    kind: FLAG,
    default: false,
    description: 'Keep the distance and the hash in `describe` on a tagged commit, as in `v1.2.3-0-gabc1234`.'
  },
  exactMatch: {
    group: 'describe',
    scope: 'describe',
    inFile: true,
    kind: FLAG,
    default: false,
    description: 'Fail unless the commit is tagged.'
  },
  firstParent: {
    group: 'tags',
    scope: 'describe',
    inFile: true,
    kind: FLAG,
    default: false,
    description: 'Follow only the first parent of each merge, so that tags on merged branches are not used.'
  },
  candidates: {
    group: 'describe',
    scope: 'describe',
    inFile: true,
    kind: COUNT,
    placeholder: 'n',
    default: 10,
    description: 'How many recent tags `describe` compares to find the nearest.'
  },
  abbrev: {
    group: 'version',
    scope: 'describe',
    inFile: true,
    kind: DIGITS,
    placeholder: 'n',
    default: 7,
    description:
      "How many digits of the commit's id to show. `auto` is git's default, which grows with the clone."
  },
  dirty: {
    group: 'first',
    scope: 'describe',
    inFile: true,
    kind: MARK,
    placeholder: 'mark',
    default: false,
    description:
      'Mark the version when tracked files are edited: `true`, or your own suffix for `describe`. `create-tag` refuses edited files with or without this.'
  },
  broken: {
    group: 'version',
    scope: 'describe',
    inFile: true,
    kind: MARK,
    placeholder: 'mark',
    default: false,
    description:
      'Like `dirty`, but mark a work tree that cannot be checked instead of failing: `true`, or your own suffix for `describe`.'
  },
  default: {
    group: 'tags',
    scope: 'describe',
    inFile: true,
    kind: NAME,
    placeholder: 'tag',
    description: 'The tag to assume when none is found, such as `v1.0.0`.'
  },
  prefix: {
    group: 'first',
    scope: 'version',
    inFile: true,
    kind: NAME,
    otherwise: 'detected from your tags',
    description: 'The text before the version in your tags, such as `api/` for `api/v1.2.3`.'
  },
  paths: {
    group: 'version',
    scope: 'version',
    inFile: true,
    kind: LIST,
    placeholder: 'pathspec',
    otherwise: 'all commits',
    description: 'Count only the commits that touch these folders, files or git pathspecs, one a line.'
  },
  packages: {
    group: 'version',
    scope: 'version',
    inFile: true,
    kind: PACKAGES,
    placeholder: 'line',
    description:
      "A monorepo's packages, each as its tag prefix and its paths, such as `api/ packages/api`, one a line. Add `needs: sdk` to release it whenever `sdk` is released."
  },
  package: {
    group: 'version',
    scope: 'version',
    kind: NAME,
    placeholder: 'name',
    otherwise: 'all of them',
    description:
      'The name of one of your `packages`. The outputs are then about that package, and `create-tag` tags no other.'
  },
  base: {
    group: 'tags',
    scope: 'version',
    inFile: true,
    kind: choice('reachable', 'highest'),
    placeholder: 'rule',
    default: 'reachable',
    description:
      "Which tag the version is based on: `reachable` for the most recent in the commit's history, `highest` for the highest earlier one on any branch."
  },
  releaseLine: {
    group: 'release',
    scope: 'version',
    inFile: true,
    kind: LINE,
    placeholder: 'line',
    default: 'auto',
    description:
      "The versions that this branch releases, such as `'2.3'` for 2.3.x. `auto` takes them from a branch name such as `release/2.3`, and `false` turns that off."
  },
  minimum: {
    group: 'version',
    scope: 'version',
    inFile: true,
    kind: NUMBERS,
    placeholder: 'version',
    description: "The lowest version that the next release may have, such as `'3.2'`."
  },
  bump: {
    group: 'first',
    scope: 'version',
    inFile: true,
    kind: choice('patch', 'minor', 'major', 'auto', 'release', 'calendar'),
    placeholder: 'kind',
    default: 'patch',
    description:
      'How to choose the next version. `patch`, `minor` and `major` raise that number and do not read the commits. `auto` reads Conventional Commits. `release` does too, and turns a pre-release into a release. `calendar` uses the date.'
  },
  calendar: {
    group: 'release',
    scope: 'version',
    inFile: true,
    kind: CALENDAR,
    placeholder: 'pattern',
    otherwise: 'year.month.counter',
    description:
      'The date pattern for `bump: calendar`, such as `YYYY.0M.0D`. Its parts are `YYYY`, `YY`, `MM`, `0M`, `DD`, `0D`, and `N` for a counter from 0.'
  },
  bumpRules: {
    group: 'release',
    scope: 'version',
    inFile: true,
    kind: LINES,
    placeholder: 'rule',
    description:
      'Your own rules for the bump that a commit asks for, such as `refactor = patch` or `label:breaking = major`, one a line.'
  },
  notes: {
    group: 'release',
    scope: 'version',
    inFile: true,
    kind: FLAG,
    default: false,
    description: 'Write release notes to the output `notes`.'
  },
  prerelease: {
    group: 'release',
    scope: 'version',
    inFile: true,
    kind: LABEL,
    placeholder: 'label',
    description: 'Make the next version a pre-release with this label: `rc` gives `1.3.0-rc.0`.'
  },
  label: {
    group: 'version',
    scope: 'version',
    inFile: true,
    kind: WORDS,
    description:
      "A word to add to the versions of untagged commits, to tell branches apart. `auto` gives `pr-12` for a pull request, or the branch's name."
  },
  countCommits: {
    group: 'version',
    scope: 'version',
    inFile: true,
    kind: FLAG,
    default: false,
    description: 'Count all commits in the history, for the output `commit-count`. This downloads them all.'
  },
  format: {
    group: 'first',
    scope: 'version',
    inFile: true,
    kind: TEXT,
    placeholder: 'template',
    description:
      'A template for the output `formatted`, with names of outputs in braces, such as `app-{slug}-linux`.'
  },
  images: {
    group: 'outputs',
    scope: 'version',
    inFile: true,
    kind: LIST,
    placeholder: 'name',
    description:
      'Image names to put before each tag in `docker-tags`, such as `ghcr.io/acme/app`, one a line.'
  },
  checkFiles: {
    group: 'release',
    scope: 'version',
    inFile: true,
    kind: LIST,
    placeholder: 'file',
    description:
      'Files that must state the version of the commit\'s tag, or of the tag to be created, such as `package.json`, one a line. A line may add a template: `about.py: version = "{version}"`.'
  },
  createTag: {
    group: 'first',
    scope: 'version',
    kind: FLAG,
    default: false,
    description: 'Create `next-tag` on the server. On GitHub, needs `permissions: contents: write`.'
  },
  dryRun: {
    group: 'release',
    scope: 'version',
    kind: FLAG,
    default: false,
    description: 'Let `create-tag` decide and check as usual, and create nothing. Needs only read access.'
  },
  tagMessage: {
    group: 'release',
    scope: 'version',
    inFile: true,
    kind: TEXT,
    description: 'A message for the created tag, which makes it an annotated tag.'
  },
  signingKey: {
    group: 'release',
    scope: 'version',
    kind: SECRET,
    otherwise: '`MILEPOST_SIGNING_KEY`',
    description:
      "The key that signs the created tag: an OpenSSH private key, or the id or fingerprint of a GPG key in the runner's keyring. Needs `tagger`."
  },
  tagger: {
    group: 'release',
    scope: 'version',
    kind: PERSON,
    placeholder: 'person',
    description: "The created tag's author, as `Name <email>`."
  },
  verifyTag: {
    group: 'release',
    scope: 'version',
    kind: FLAG,
    default: false,
    description:
      'Fail unless the tag that the version is based on has a valid signature. GitHub checks it, unless you give `allowed-signers`.'
  },
  allowedSigners: {
    group: 'release',
    scope: 'version',
    kind: TEXT,
    description:
      'The SSH keys that `verify-tag` accepts, as the text of an OpenSSH allowed-signers file. This works on any host.'
  },
  export: {
    group: 'outputs',
    scope: 'action',
    kind: VARIABLE_PREFIX,
    description:
      'Also set the outputs as environment variables with this prefix, such as `APP_` for `APP_VERSION`.'
  },
  summary: {
    group: 'outputs',
    scope: 'action',
    kind: FLAG,
    default: true,
    description: 'Write the job summary.'
  }
} as const satisfies Record<string, Input>
