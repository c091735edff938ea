name: milepost
description: git describe and sortable versions from a default, depth-1 checkout, with no git binary
author: The milepost authors
branding:
  icon: map-pin
  color: green

# `npm run docs` writes the inputs and outputs from the tables in src/options. The defaults are applied
# there, so that the bundle behaves the same outside a runner; each description ends with its own.
inputs:
  path:
    description: 'The checkout, or a folder inside it. Default: the workspace, or the current folder.'
  repo:
    description: "The repository to read: `owner/name` on the GitHub server, or an HTTP(S) URL. Default: the checkout's origin, else the workflow's repository."
  commit-ish:
    description: "The commit to work on: a branch, a tag, an id or any other git revision. A blob works too. Default: the checkout's HEAD, else `GITHUB_SHA`, else the remote's HEAD."
  token:
    description: "The token for reading the repository and creating tags. It is sent only to the GitHub server and its API. Default: the workflow's token."
    default: ${{ github.token }}
  fetch:
    description: 'When to ask the remote for tags and history. `auto` asks, except in a full clone outside CI. `always` ignores local tags. `never` asks only to create a tag. Default: `auto`.'
  config:
    description: 'The path of the settings file, or `false` to read none. Default: `.milepost.yml`, if there is one.'
  checkout-refs:
    description: 'Store all tags and their commits in the checkout, so that `git describe` works in later steps. Default: `false`.'
  match:
    description: 'Use only the tags that match one of these glob patterns, one a line. Default: `<prefix>*`.'
  exclude:
    description: 'Ignore the tags that match one of these glob patterns, one a line. Default: none.'
  tags:
    description: "Use lightweight tags as well as annotated ones. GitHub's releases make lightweight tags. Default: `true`."
  always:
    description: "Answer even when no tag is found. `describe` is then the commit's short id. Default: `true`."
  all:
    description: 'Let `describe` use branches and other refs as well as tags. Default: `false`.'
  contains:
    description: 'Let `describe` name the commit after a later tag that contains it, as in `v1.3.0~2`. Default: `false`.'
  long:
    description: 'Keep the distance and the hash in `describe` on a tagged commit, as in `v1.2.3-0-gabc1234`. Default: `false`.'
  exact-match:
    description: 'Fail unless the commit is tagged. Default: `false`.'
  first-parent:
    description: 'Follow only the first parent of each merge, so that tags on merged branches are not used. Default: `false`.'
  candidates:
    description: 'How many recent tags `describe` compares to find the nearest. Default: `10`.'
  abbrev:
    description: "How many digits of the commit's id to show. `auto` is git's default, which grows with the clone. Default: `7`."
  dirty:
    description: 'Mark the version when tracked files are edited: `true`, or your own suffix for `describe`. `create-tag` refuses edited files with or without this. Default: `false`.'
  broken:
    description: 'Like `dirty`, but mark a work tree that cannot be checked instead of failing: `true`, or your own suffix for `describe`. Default: `false`.'
  default:
    description: 'The tag to assume when none is found, such as `v1.0.0`. Default: none.'
  prefix:
    description: 'The text before the version in your tags, such as `api/` for `api/v1.2.3`. Default: detected from your tags.'
  paths:
    description: 'Count only the commits that touch these folders, files or git pathspecs, one a line. Default: all commits.'
  packages:
    description: "A monorepo's packages, each as its tag prefix and its paths, such as `api/ packages/api`, one a line. Add `needs: sdk` to release it whenever `sdk` is released. Default: none."
  package:
    description: 'The name of one of your `packages`. The outputs are then about that package, and `create-tag` tags no other. Default: all of them.'
  base:
    description: "Which tag the version is based on: `reachable` for the most recent in the commit's history, `highest` for the highest earlier one on any branch. Default: `reachable`."
  release-line:
    description: "The versions that this branch releases, such as `'2.3'` for 2.3.x. `auto` takes them from a branch name such as `release/2.3`, and `false` turns that off. Default: `auto`."
  minimum:
    description: "The lowest version that the next release may have, such as `'3.2'`. Default: none."
  bump:
    description: 'How to choose the next version. `patch`, `minor` and `major` raise that number and do not read the commits. `auto` reads Conventional Commits. `release` does too, and turns a pre-release into a release. `calendar` uses the date. Default: `patch`.'
  calendar:
    description: 'The date pattern for `bump: calendar`, such as `YYYY.0M.0D`. Its parts are `YYYY`, `YY`, `MM`, `0M`, `DD`, `0D`, and `N` for a counter from 0. Default: year.month.counter.'
  bump-rules:
    description: 'Your own rules for the bump that a commit asks for, such as `refactor = patch` or `label:breaking = major`, one a line. Default: none.'
  notes:
    description: 'Write release notes to the output `notes`. Default: `false`.'
  prerelease:
    description: 'Make the next version a pre-release with this label: `rc` gives `1.3.0-rc.0`. Default: none.'
  label:
    description: "A word to add to the versions of untagged commits, to tell branches apart. `auto` gives `pr-12` for a pull request, or the branch's name. Default: none."
  count-commits:
    description: 'Count all commits in the history, for the output `commit-count`. This downloads them all. Default: `false`.'
  format:
    description: 'A template for the output `formatted`, with names of outputs in braces, such as `app-{slug}-linux`. Default: none.'
  images:
    description: 'Image names to put before each tag in `docker-tags`, such as `ghcr.io/acme/app`, one a line. Default: none.'
  check-files:
    description: 'Files that must state the version of the commit''s tag, or of the tag to be created, such as `package.json`, one a line. A line may add a template: `about.py: version = "{version}"`. Default: none.'
  create-tag:
    description: 'Create `next-tag` on the server. On GitHub, needs `permissions: contents: write`. Default: `false`.'
  dry-run:
    description: 'Let `create-tag` decide and check as usual, and create nothing. Needs only read access. Default: `false`.'
  tag-message:
    description: 'A message for the created tag, which makes it an annotated tag. Default: none.'
  signing-key:
    description: "The key that signs the created tag: an OpenSSH private key, or the id or fingerprint of a GPG key in the runner's keyring. Needs `tagger`. Default: `MILEPOST_SIGNING_KEY`."
  tagger:
    description: "The created tag's author, as `Name <email>`. Default: none."
  verify-tag:
    description: 'Fail unless the tag that the version is based on has a valid signature. GitHub checks it, unless you give `allowed-signers`. Default: `false`.'
  allowed-signers:
    description: 'The SSH keys that `verify-tag` accepts, as the text of an OpenSSH allowed-signers file. This works on any host. Default: none.'
  export:
    description: 'Also set the outputs as environment variables with this prefix, such as `APP_` for `APP_VERSION`. Default: none.'
  summary:
    description: 'Write the job summary. Default: `true`.'

outputs:
  describe:
    description: What `git describe` prints in a full clone, such as `v1.2.3-5-gabc1234`.
  tag:
    description: The tag that `git describe` chose, such as `v1.2.3`. It need not be a version. Empty when none was found.
  distance:
    description: The number of commits since the tag that `git describe` chose. Empty when none was found.
  sha:
    description: The commit's full id.
  short-sha:
    description: The commit's abbreviated id.
  exact:
    description: Whether the tag that `git describe` chose is on the commit itself.
  dirty:
    description: Whether tracked files are edited. Always `false` unless you set the input `dirty` or `broken`.
  tag-message:
    description: The message of the tag that `git describe` chose, without its signature. Empty for a lightweight tag.
  tag-date:
    description: The date of the tag that `git describe` chose, in ISO 8601. A lightweight tag has its commit's date.
  tags-at-commit:
    description: Every tag that points at the commit, one a line.
  commit-date:
    description: The commit's date in ISO 8601.
  commit-timestamp:
    description: The commit's date in seconds since 1970, for `SOURCE_DATE_EPOCH`.
  commit-count:
    description: The number of commits in the whole history. Empty unless you set `count-commits`.
  version:
    description: "This commit's version in SemVer: `1.2.3` on the tag `v1.2.3`, and `1.2.4-0.dev.5+gabc1234` five commits later."
  major:
    description: The first number of the version.
  minor:
    description: The second number of the version.
  patch:
    description: The third number of the version.
  prerelease:
    description: The pre-release part of the version, such as `rc.1` or `0.dev.5`. Empty for a version such as `1.2.3`.
  version-tag:
    description: The tag that the version is based on, such as `v1.2.3`, or the tag that this run created. Empty when there is none.
  version-distance:
    description: The number of commits since the tag that the version is based on. With `paths`, only those that touch them.
  previous-tag:
    description: The last version tag before this commit, where release notes start. On a release, it skips pre-releases.
  is-release:
    description: Whether the commit has a release tag such as `v1.2.3`. False for a pre-release, or a version marked dirty.
  is-prerelease:
    description: Whether the commit has a pre-release tag such as `v2.0.0-rc.1`. False for a version marked dirty.
  is-latest:
    description: Whether the commit is a release, and no release with the same prefix has a higher version.
  alias-tags:
    description: The short tags that should point at this release, such as `v1.4` and `v1`, one a line. milepost does not move them.
  changed:
    description: Whether there is any commit since the tag that the version is based on. With `paths`, one that touches them.
  pep440:
    description: The version for Python, such as `1.2.4.dev5+gabc1234`.
  pep440-public:
    description: The version for PyPI, such as `1.2.4.dev5`. It has no part after `+`, which PyPI refuses.
  deb:
    description: The version for Debian, such as `1.2.3+git5.gabc1234`.
  rpm:
    description: The version for RPM, such as `1.2.3^5.gabc1234`.
  go:
    description: The Go module's version or pseudo-version.
  maven:
    description: The version for Maven and Gradle, such as `1.2.4-SNAPSHOT`.
  numeric:
    description: The last release and the number of commits since it, such as `1.2.3.5`. Empty when a part is over 65534.
  slug:
    description: The version for file names, artifact names and image tags, with `-` in place of `+`.
  docker-tags:
    description: 'Tags for an image, one a line: the version, and `1.2`, `1` and `latest` if this is the highest release for each.'
  docker-labels:
    description: The OCI labels `version`, `revision`, `source` and `created` for an image, as `key=value`, one a line.
  formatted:
    description: Your template from the input `format`, filled in.
  bump:
    description: 'The size of the next release: `major`, `minor` or `patch`. It is `none` when there is nothing to release, and once the tag is created.'
  next-version:
    description: The version of the next release, such as `1.3.0`. With nothing to release, it is the last release's.
  next-tag:
    description: The tag of the next release, such as `v1.3.0`, spelled like your earlier tags. With nothing to release, it is the last release's tag.
  notes:
    description: 'The release notes in Markdown: for the next release, or on a tagged commit for that release. Empty unless you set the input `notes`.'
  tag-created:
    description: Whether this run created a tag.
  packages:
    description: In a monorepo, a JSON object that has each package's outputs under its name.
  changed-packages:
    description: 'The packages to build, as a JSON array of names: those with new commits, a release to come, or a tag that this run is for. Not all need publishing.'
  json:
    description: All other outputs as one JSON object, with real numbers, booleans and arrays, for `fromJSON`.

runs:
  using: node24
  main: dist/index.js
