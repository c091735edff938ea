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
    description:
      'The tag that `git describe` chose, such as `v1.2.3`. It need not be a version. Empty when none was found.'
  },
  distance: {
    group: 'describe',
    kind: 'optional number',
    description: 'The number of commits since the tag that `git describe` chose. Empty when none was found.'
  },
  sha: { group: 'commit', kind: 'text', description: "The commit's full id." },
  shortSha: { group: 'commit', kind: 'text', description: "The commit's abbreviated id." },
  exact: {
    group: 'describe',
    kind: 'flag',
    description: 'Whether the tag that `git describe` chose is on the commit itself.'
  },
  dirty: {
    group: 'commit',
    kind: 'flag',
    description:
      'Whether tracked files are edited. Always `false` unless you set the input `dirty` or `broken`.'
  },
  tagMessage: {
    group: 'describe',
    kind: 'text',
    description:
      'The message of the tag that `git describe` chose, without its signature. Empty for a lightweight tag.'
  },
  tagDate: {
    group: 'describe',
    kind: 'text',
    description:
      "The date of the tag that `git describe` chose, in ISO 8601. A lightweight tag has its commit's date."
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
    description: "The commit's date in seconds since 1970, for `SOURCE_DATE_EPOCH`."
  },
  commitCount: {
    group: 'commit',
    kind: 'optional number',
    description: 'The number of commits in the whole history. Empty unless you set `count-commits`.'
  },
  version: {
    group: 'first',
    kind: 'text',
    description:
      "This commit's version in SemVer: `1.2.3` on the tag `v1.2.3`, and `1.2.4-0.dev.5+gabc1234` five commits later."
  },
  major: { group: 'version', kind: 'number', description: 'The first number of the version.' },
  minor: { group: 'version', kind: 'number', description: 'The second number of the version.' },
  patch: { group: 'version', kind: 'number', description: 'The third number of the version.' },
  prerelease: {
    group: 'version',
    kind: 'text',
    description:
      'The pre-release part of the version, such as `rc.1` or `0.dev.5`. Empty for a version such as `1.2.3`.'
  },
  versionTag: {
    group: 'version',
    kind: 'text',
    description:
      'The tag that the version is based on, such as `v1.2.3`, or the tag that this run created. Empty when there is none.'
  },
  versionDistance: {
    group: 'version',
    kind: 'number',
    description:
      'The number of commits since the tag that the version is based on. With `paths`, only those that touch them.'
  },
  previousTag: {
    group: 'version',
    kind: 'text',
    description:
      'The last version tag before this commit, where release notes start. On a release, it skips pre-releases.'
  },
  isRelease: {
    group: 'first',
    kind: 'flag',
    description:
      'Whether the commit has a release tag such as `v1.2.3`. False for a pre-release, or a version marked dirty.'
  },
  isPrerelease: {
    group: 'release',
    kind: 'flag',
    description:
      'Whether the commit has a pre-release tag such as `v2.0.0-rc.1`. False for a version marked dirty.'
  },
  isLatest: {
    group: 'release',
    kind: 'flag',
    description: 'Whether the commit is a release, and no release with the same prefix has a higher version.'
  },
  aliasTags: {
    group: 'release',
    kind: 'list',
    description:
      'The short tags that should point at this release, such as `v1.4` and `v1`, one a line. milepost does not move them.'
  },
  changed: {
    group: 'version',
    kind: 'flag',
    description:
      'Whether there is any commit since the tag that the version is based on. With `paths`, one that touches them.'
  },
  pep440: {
    group: 'artifacts',
    kind: 'text',
    description: 'The version for Python, such as `1.2.4.dev5+gabc1234`.'
  },
  pep440Public: {
    group: 'artifacts',
    kind: 'text',
    description: 'The version for PyPI, such as `1.2.4.dev5`. It has no part after `+`, which PyPI refuses.'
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
      'The last release and the number of commits since it, such as `1.2.3.5`. Empty when a part is over 65534.'
  },
  slug: {
    group: 'first',
    kind: 'text',
    description: 'The version for file names, artifact names and image tags, with `-` in place of `+`.'
  },
  dockerTags: {
    group: 'artifacts',
    kind: 'list',
    description:
      'Tags for an image, one a line: the version, and `1.2`, `1` and `latest` if this is the highest release for each.'
  },
  dockerLabels: {
    group: 'artifacts',
    kind: 'list',
    description:
      'The OCI labels `version`, `revision`, `source` and `created` for an image, as `key=value`, one a line.'
  },
  formatted: {
    group: 'artifacts',
    kind: 'text',
    description: 'Your template from the input `format`, filled in.'
  },
  bump: {
    group: 'release',
    kind: 'bump',
    description:
      'The size of the next release: `major`, `minor` or `patch`. It is `none` when there is nothing to release, and once the tag is created.'
  },
  nextVersion: {
    group: 'release',
    kind: 'text',
    description:
      "The version of the next release, such as `1.3.0`. With nothing to release, it is the last release's."
  },
  nextTag: {
    group: 'first',
    kind: 'text',
    description:
      "The tag of the next release, such as `v1.3.0`, spelled like your earlier tags. With nothing to release, it is the last release's tag."
  },
  notes: {
    group: 'release',
    kind: 'text',
    description:
      'The release notes in Markdown: for the next release, or on a tagged commit for that release. Empty unless you set the input `notes`.'
  },
  tagCreated: { group: 'release', kind: 'flag', description: 'Whether this run created a tag.' },
  packages: {
    group: 'json',
    kind: 'packages',
    description: "In a monorepo, a JSON object that has each package's outputs under its name."
  },
  changedPackages: {
    group: 'json',
    kind: 'JSON list',
    description:
      'The packages to build, as a JSON array of names: those with new commits, a release to come, or a tag that this run is for. Not all need publishing.'
  }
} as const satisfies Record<string, Output>

/** The output `json`. The library's result has no such field, because it is the JSON form of that whole result. */
export const JSON_OUTPUT: Output = {
  group: 'json',
  kind: 'text',
  description: 'All other outputs as one JSON object, with real numbers, booleans and arrays, for `fromJSON`.'
}

/** The Action's outputs. */
export type Outputs = { -readonly [Key in keyof typeof OUTPUTS]: OutputKinds[(typeof OUTPUTS)[Key]['kind']] }

/** Git's answer, and its parts. */
export type Description = Pick<
  Outputs,
  'describe' | 'tag' | 'distance' | 'sha' | 'shortSha' | 'exact' | 'dirty'
>

export type PackageOutputs = Omit<Outputs, 'packages' | 'changedPackages'>
