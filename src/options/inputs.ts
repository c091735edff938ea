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
  /** The placeholder for the value in `--help`, if that of its kind would say too little. */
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
    description: '`owner/name` on the GitHub server, or an HTTP(S) URL.'
  },
  commitIsh: {
    group: 'repository',
    scope: 'describe',
    kind: TEXT,
    placeholder: 'revision',
    otherwise: "the checkout's HEAD, else `GITHUB_SHA`, else the remote's HEAD",
    description: 'Any revision, or a blob.'
  },
  token: {
    group: 'repository',
    scope: 'source',
    kind: SECRET,
    otherwise: "the workflow's token",
    description: 'Sent to the GitHub server and its API, and nowhere else.'
  },
  fetch: {
    group: 'repository',
    scope: 'source',
    kind: choice('auto', 'always', 'never'),
    placeholder: 'mode',
    default: 'auto',
    description:
      "`auto` asks the remote except in a full clone outside CI, `always` uses the remote's tags alone, `never` fetches nothing, and asks only for `create-tag`."
  },
  config: {
    group: 'repository',
    scope: 'version',
    kind: FILE_OR_NONE,
    otherwise: '`.milepost.yml`, if there is one',
    description: 'The settings file, or `false` for none.'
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
    description: 'Count only tags that fit one of these glob patterns, one a line.'
  },
  exclude: {
    group: 'tags',
    scope: 'describe',
    inFile: true,
    kind: LIST,
    placeholder: 'pattern',
    description: 'Ignore tags that fit one of these glob patterns, one a line.'
  },
  tags: {
    group: 'tags',
    scope: 'describe',
    inFile: true,
    kind: FLAG,
    default: true,
    description: "Count lightweight tags, such as GitHub's releases make."
  },
  always: {
    group: 'describe',
    scope: 'describe',
    inFile: true,
    kind: FLAG,
    default: true,
    description: 'Answer even when no tag is found.'
  },
  all: {
    group: 'describe',
    scope: 'describe',
    inFile: true,
    kind: FLAG,
    default: false,
    description: 'Let `describe` use branches and other refs too.'
  },
  contains: {
    group: 'describe',
    scope: 'describe',
    inFile: true,
    kind: FLAG,
    default: false,
    description: 'Let `describe` name the commit after a tag that contains it.'
  },
  long: {
    group: 'describe',
    scope: 'describe',
    inFile: true,
    kind: FLAG,
    default: false,
    description: 'Give `describe` a distance and a hash on a tagged commit too.'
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
    description: "Walk only each merge's first parent."
  },
  candidates: {
    group: 'describe',
    scope: 'describe',
    inFile: true,
    kind: COUNT,
    default: 10,
    description: 'How many tags `describe` weighs.'
  },
  abbrev: {
    group: 'version',
    scope: 'describe',
    inFile: true,
    kind: DIGITS,
    default: 7,
    description: "Digits of the hash, or `auto` for git's default, which varies with the clone's size."
  },
  dirty: {
    group: 'first',
    scope: 'describe',
    inFile: true,
    kind: MARK,
    default: false,
    description: '`true`, or the mark to append when tracked files have changed.'
  },
  broken: {
    group: 'version',
    scope: 'describe',
    inFile: true,
    kind: MARK,
    default: false,
    description: '`true`, or the mark to append when the work tree cannot be checked.'
  },
  default: {
    group: 'tags',
    scope: 'describe',
    inFile: true,
    kind: NAME,
    placeholder: 'tag',
    description: 'The tag to assume when none is found.'
  },
  prefix: {
    group: 'first',
    scope: 'version',
    inFile: true,
    kind: NAME,
    otherwise: 'the one that the tags show',
    description: "What precedes the version in this package's tags, such as `api/`."
  },
  paths: {
    group: 'version',
    scope: 'version',
    inFile: true,
    kind: LIST,
    placeholder: 'pathspec',
    otherwise: 'all commits',
    description: 'Count only commits that touch these git pathspecs, one a line.'
  },
  packages: {
    group: 'version',
    scope: 'version',
    inFile: true,
    kind: PACKAGES,
    placeholder: 'line',
    description:
      "A monorepo's packages, each as a prefix and then its pathspecs, such as `api/ packages/api`, one a line. A line may end in `needs:` and other packages' names. In the settings file it may be a map."
  },
  package: {
    group: 'version',
    scope: 'version',
    kind: NAME,
    placeholder: 'name',
    otherwise: 'all of them',
    description: "One of `packages`. The outputs are then that package's, and `create-tag` tags it alone."
  },
  base: {
    group: 'tags',
    scope: 'version',
    inFile: true,
    kind: choice('reachable', 'highest'),
    placeholder: 'rule',
    default: 'reachable',
    description:
      "`reachable` bases the version on a tag in the commit's history; `highest` on the highest earlier tag of any branch."
  },
  releaseLine: {
    group: 'release',
    scope: 'version',
    inFile: true,
    kind: LINE,
    default: 'auto',
    description:
      "The versions that this branch releases. `auto` reads a name such as `release/2.4` or `2.x`, `false` reads none, and a value such as `'2.3'` gives the line."
  },
  minimum: {
    group: 'version',
    scope: 'version',
    inFile: true,
    kind: NUMBERS,
    description: "The lowest that the next release may be, such as `'3.2'`."
  },
  bump: {
    group: 'first',
    scope: 'version',
    inFile: true,
    kind: choice('patch', 'minor', 'major', 'auto', 'release', 'calendar'),
    placeholder: 'kind',
    default: 'patch',
    description:
      '`patch`, `minor`, `major`, `auto` to read Conventional Commits, `release` to do so and promote a pre-release, or `calendar` for the date.'
  },
  calendar: {
    group: 'release',
    scope: 'version',
    inFile: true,
    kind: CALENDAR,
    otherwise: 'year.month.counter',
    description:
      'The pattern for `bump: calendar`, of `YYYY`, `YY`, `MM`, `0M`, `DD`, `0D`, and `N` for a counter from 0, such as `YYYY.0M.0D`.'
  },
  bumpRules: {
    group: 'release',
    scope: 'version',
    inFile: true,
    kind: LINES,
    placeholder: 'rule',
    description:
      'Rules for reading commits, such as `refactor = patch`, `label:breaking = major`, `"#major" = major` or `! = major in 0.x`, one a line.'
  },
  notes: {
    group: 'release',
    scope: 'version',
    inFile: true,
    kind: FLAG,
    default: false,
    description: 'Write the output `notes`.'
  },
  prerelease: {
    group: 'release',
    scope: 'version',
    inFile: true,
    kind: LABEL,
    description: 'A label such as `rc`, for `next-version`.'
  },
  label: {
    group: 'version',
    scope: 'version',
    inFile: true,
    kind: WORDS,
    description: "A text for versions between tags, or `auto` for `pr-12` or the branch's name."
  },
  countCommits: {
    group: 'version',
    scope: 'version',
    inFile: true,
    kind: FLAG,
    default: false,
    description: 'Set `commit-count`, which takes a download of all commits.'
  },
  format: {
    group: 'first',
    scope: 'version',
    inFile: true,
    kind: TEXT,
    placeholder: 'template',
    description: "A template for `formatted`, such as `app-{slug}-linux`, with outputs' names in braces."
  },
  images: {
    group: 'outputs',
    scope: 'version',
    inFile: true,
    kind: LIST,
    placeholder: 'name',
    description: 'Image names to put before each of `docker-tags`, one a line.'
  },
  checkFiles: {
    group: 'release',
    scope: 'version',
    inFile: true,
    kind: LIST,
    placeholder: 'file',
    description:
      'On a version tag, fail unless each of these files states that version, one a line. A line may add a template: `about.py: version = "{version}"`.'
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
    description: 'Makes the created tag annotated, with this message.'
  },
  signingKey: {
    group: 'release',
    scope: 'version',
    kind: SECRET,
    otherwise: '`MILEPOST_SIGNING_KEY`',
    description:
      "Signs the created tag: an OpenSSH private key, or the id or fingerprint of a GPG key in the runner's keyring. Needs `tagger`."
  },
  tagger: {
    group: 'release',
    scope: 'version',
    kind: PERSON,
    description: "The created tag's author, as `Name <email>`."
  },
  verifyTag: {
    group: 'release',
    scope: 'version',
    kind: FLAG,
    default: false,
    description: 'Fail unless `version-tag` has a valid signature, as GitHub or `allowed-signers` judges it.'
  },
  allowedSigners: {
    group: 'release',
    scope: 'version',
    kind: TEXT,
    description:
      'The text of an OpenSSH allowed-signers file. `verify-tag` then checks an SSH signature itself, on any host.'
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
