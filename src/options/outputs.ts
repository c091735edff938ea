/** The type of each kind of output. As text, a list has one item a line, and null is empty. */
interface OutputKinds {
  text: string
  number: number
  'optional number': number | null
  flag: boolean
  list: string[]
  'JSON list': string[]
  packages: Record<string, PackageOutputs>
  bump: 'none' | 'patch' | 'minor' | 'major'
}

interface Output {
  /** Its table in docs/action.md. */
  group: 'first' | 'describe' | 'commit' | 'version' | 'artifacts' | 'release' | 'json'
  kind: keyof OutputKinds
  description: string
}

/** The result's type, `--help`, action.yml and the manual come from these rows: run `npm run docs`. */
export const OUTPUTS = {
  describe: {
    group: 'first',
    kind: 'text',
    description: 'What `git describe` prints in a full clone, such as `v1.2.3-5-gabc1234`.'
  },
  tag: {
    group: 'describe',
    kind: 'text',
    description: "The ref's name that `describe` is based on. Empty when no tag was found."
  },
  distance: {
    group: 'describe',
    kind: 'optional number',
    description: "Git's count of commits between `tag` and the commit. Empty when no tag was found."
  },
  sha: { group: 'commit', kind: 'text', description: "The commit's full id." },
  shortSha: { group: 'commit', kind: 'text', description: "The commit's abbreviated id." },
  exact: { group: 'describe', kind: 'flag', description: 'Whether `tag` is on the commit itself.' },
  dirty: {
    group: 'commit',
    kind: 'flag',
    description:
      'Whether tracked files have changed. `false` unless the input `dirty` or `broken` asks for the check.'
  },
  tagMessage: {
    group: 'describe',
    kind: 'text',
    description: 'The message of `tag`, without its signature. Empty for a lightweight tag.'
  },
  tagDate: {
    group: 'describe',
    kind: 'text',
    description: "The date of `tag` in ISO 8601; for a lightweight tag, its commit's."
  },
  tagsAtCommit: {
    group: 'commit',
    kind: 'list',
    description: 'Every tag that points at the commit, one a line.'
  },
  commitDate: { group: 'commit', kind: 'text', description: "The commit's date in ISO 8601." },
  commitTimestamp: {
    group: 'commit',
    kind: 'optional number',
    description: 'The same in seconds since 1970, for `SOURCE_DATE_EPOCH`.'
  },
  commitCount: {
    group: 'commit',
    kind: 'optional number',
    description: "With `count-commits`, the number of commits in the commit's history. Otherwise empty."
  },
  version: {
    group: 'first',
    kind: 'text',
    description: 'The SemVer version, such as `1.2.4-0.dev.5+gabc1234`.'
  },
  major: { group: 'version', kind: 'number', description: 'The first number of `version`.' },
  minor: { group: 'version', kind: 'number', description: 'The second number of `version`.' },
  patch: { group: 'version', kind: 'number', description: 'The third number of `version`.' },
  prerelease: {
    group: 'version',
    kind: 'text',
    description: 'The pre-release part of `version`, such as `rc.1` or `0.dev.5`.'
  },
  versionTag: {
    group: 'version',
    kind: 'text',
    description: 'The tag that `version` is based on. Empty when there is none.'
  },
  versionDistance: {
    group: 'version',
    kind: 'number',
    description: 'The number of commits since `version-tag` that count for the version.'
  },
  previousTag: {
    group: 'version',
    kind: 'text',
    description:
      'The version tag before this commit, for release notes. Before a release, pre-releases are skipped.'
  },
  isRelease: {
    group: 'first',
    kind: 'flag',
    description: 'Whether the commit is clean and on a version tag that is no pre-release.'
  },
  isPrerelease: {
    group: 'release',
    kind: 'flag',
    description: 'Whether the commit is clean and on a pre-release tag.'
  },
  isLatest: {
    group: 'release',
    kind: 'flag',
    description: 'Whether it is a release, and no higher one has its prefix.'
  },
  aliasTags: {
    group: 'release',
    kind: 'list',
    description: 'The moving tags that a release owns, such as `v1.4` and `v1`, one a line.'
  },
  changed: {
    group: 'version',
    kind: 'flag',
    description: 'Whether any commit since `version-tag` counts for the version.'
  },
  pep440: {
    group: 'artifacts',
    kind: 'text',
    description: 'The version for Python, such as `1.2.4.dev5+gabc1234`.'
  },
  pep440Public: {
    group: 'artifacts',
    kind: 'text',
    description: '`pep440` without the part after `+`, which PyPI refuses.'
  },
  deb: {
    group: 'artifacts',
    kind: 'text',
    description: 'The version for Debian, such as `1.2.3+git5.gabc1234`.'
  },
  rpm: { group: 'artifacts', kind: 'text', description: 'The version for RPM, such as `1.2.3^5.gabc1234`.' },
  go: { group: 'artifacts', kind: 'text', description: "The Go module's version or pseudo-version." },
  maven: {
    group: 'artifacts',
    kind: 'text',
    description: 'The version for Maven and Gradle, such as `1.2.4-SNAPSHOT`.'
  },
  numeric: {
    group: 'artifacts',
    kind: 'text',
    description:
      "The last release's three numbers and the commits since it, such as `1.2.3.5`. Empty when a part is over 65534."
  },
  slug: {
    group: 'first',
    kind: 'text',
    description: '`version` with `-` for `+`: valid as a file name, an artifact name and an image tag.'
  },
  dockerTags: {
    group: 'artifacts',
    kind: 'list',
    description: '`slug`, and for a release the aliases it owns (`1.2`, `1`, `latest`), one a line.'
  },
  dockerLabels: {
    group: 'artifacts',
    kind: 'list',
    description: "OCI's labels for version, revision, source and created, one `key=value` a line."
  },
  formatted: { group: 'artifacts', kind: 'text', description: 'The input `format`, filled in.' },
  bump: {
    group: 'release',
    kind: 'bump',
    description: '`major`, `minor`, `patch`, or `none` when there is nothing to release.'
  },
  nextVersion: {
    group: 'release',
    kind: 'text',
    description: 'The coming release. With nothing to release, the present one.'
  },
  nextTag: { group: 'first', kind: 'text', description: '`next-version`, spelled like `version-tag`.' },
  notes: {
    group: 'release',
    kind: 'text',
    description: 'With the input `notes`, Markdown for the coming release, or on a version tag for that one.'
  },
  tagCreated: { group: 'release', kind: 'flag', description: 'Whether this run created a tag.' },
  packages: {
    group: 'json',
    kind: 'packages',
    description: "With the input `packages`, a JSON object of each package's outputs by its name."
  },
  changedPackages: {
    group: 'json',
    kind: 'JSON list',
    description:
      'The names of the packages that have changed, or that this run releases or is for, as a JSON array.'
  }
} as const satisfies Record<string, Output>

/** The output `json`. The library's result has no such field, because it is the JSON form of that whole result. */
export const JSON_OUTPUT: Output = {
  group: 'json',
  kind: 'text',
  description: 'All of the above on one line, with numbers, booleans and lists typed, for `fromJSON`.'
}

/** The Action's outputs. */
export type Outputs = { -readonly [Key in keyof typeof OUTPUTS]: OutputKinds[(typeof OUTPUTS)[Key]['kind']] }

/** Git's answer, and its parts. */
export type Description = Pick<
  Outputs,
  'describe' | 'tag' | 'distance' | 'sha' | 'shortSha' | 'exact' | 'dirty'
>

export type PackageOutputs = Omit<Outputs, 'packages' | 'changedPackages'>
