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
    description: "`owner/name` on the GitHub server, or an HTTP(S) URL. Default: the checkout's origin, else the workflow's repository."
  commit-ish:
    description: "Any revision, or a blob. Default: the checkout's HEAD, else `GITHUB_SHA`, else the remote's HEAD."
  token:
    description: "Sent to the GitHub server and its API, and nowhere else. Default: the workflow's token."
    default: ${{ github.token }}
  fetch:
    description: "`auto` asks the remote except in a full clone outside CI, `always` uses the remote's tags alone, `never` fetches nothing, and asks only for `create-tag`. Default: `auto`."
  config:
    description: 'The settings file, or `false` for none. Default: `.milepost.yml`, if there is one.'
  checkout-refs:
    description: 'Store all tags and their commits in the checkout, so that `git describe` works in later steps. Default: `false`.'
  match:
    description: 'Count only tags that fit one of these glob patterns, one a line. Default: `<prefix>*`.'
  exclude:
    description: 'Ignore tags that fit one of these glob patterns, one a line. Default: none.'
  tags:
    description: "Count lightweight tags, such as GitHub's releases make. Default: `true`."
  always:
    description: 'Answer even when no tag is found. Default: `true`.'
  all:
    description: 'Let `describe` use branches and other refs too. Default: `false`.'
  contains:
    description: 'Let `describe` name the commit after a tag that contains it. Default: `false`.'
  long:
    description: 'Give `describe` a distance and a hash on a tagged commit too. Default: `false`.'
  exact-match:
    description: 'Fail unless the commit is tagged. Default: `false`.'
  first-parent:
    description: "Walk only each merge's first parent. Default: `false`."
  candidates:
    description: 'How many tags `describe` weighs. Default: `10`.'
  abbrev:
    description: "Digits of the hash, or `auto` for git's default, which varies with the clone's size. Default: `7`."
  dirty:
    description: '`true`, or the mark to append when tracked files have changed. Default: `false`.'
  broken:
    description: '`true`, or the mark to append when the work tree cannot be checked. Default: `false`.'
  default:
    description: 'The tag to assume when none is found. Default: none.'
  prefix:
    description: "What precedes the version in this package's tags, such as `api/`. Default: the one that the tags show."
  paths:
    description: 'Count only commits that touch these git pathspecs, one a line. Default: all commits.'
  packages:
    description: "A monorepo's packages, each as a prefix and then its pathspecs, such as `api/ packages/api`, one a line. A line may end in `needs:` and other packages' names. In the settings file it may be a map. Default: none."
  package:
    description: "One of `packages`. The outputs are then that package's, and `create-tag` tags it alone. Default: all of them."
  base:
    description: "`reachable` bases the version on a tag in the commit's history; `highest` on the highest earlier tag of any branch. Default: `reachable`."
  release-line:
    description: "The versions that this branch releases. `auto` reads a name such as `release/2.4` or `2.x`, `false` reads none, and a value such as `'2.3'` gives the line. Default: `auto`."
  minimum:
    description: "The lowest that the next release may be, such as `'3.2'`. Default: none."
  bump:
    description: '`patch`, `minor`, `major`, `auto` to read Conventional Commits, `release` to do so and promote a pre-release, or `calendar` for the date. Default: `patch`.'
  calendar:
    description: 'The pattern for `bump: calendar`, of `YYYY`, `YY`, `MM`, `0M`, `DD`, `0D`, and `N` for a counter from 0, such as `YYYY.0M.0D`. Default: year.month.counter.'
  bump-rules:
    description: 'Rules for reading commits, such as `refactor = patch`, `label:breaking = major`, `"#major" = major` or `! = major in 0.x`, one a line. Default: none.'
  notes:
    description: 'Write the output `notes`. Default: `false`.'
  prerelease:
    description: 'A label such as `rc`, for `next-version`. Default: none.'
  label:
    description: "A text for versions between tags, or `auto` for `pr-12` or the branch's name. Default: none."
  count-commits:
    description: 'Set `commit-count`, which takes a download of all commits. Default: `false`.'
  format:
    description: "A template for `formatted`, such as `app-{slug}-linux`, with outputs' names in braces. Default: none."
  images:
    description: 'Image names to put before each of `docker-tags`, one a line. Default: none.'
  check-files:
    description: 'On a version tag, fail unless each of these files states that version, one a line. A line may add a template: `about.py: version = "{version}"`. Default: none.'
  create-tag:
    description: 'Create `next-tag` on the server. On GitHub, needs `permissions: contents: write`. Default: `false`.'
  dry-run:
    description: 'Let `create-tag` decide and check as usual, and create nothing. Needs only read access. Default: `false`.'
  tag-message:
    description: 'Makes the created tag annotated, with this message. Default: none.'
  signing-key:
    description: "Signs the created tag: an OpenSSH private key, or the id or fingerprint of a GPG key in the runner's keyring. Needs `tagger`. Default: `MILEPOST_SIGNING_KEY`."
  tagger:
    description: "The created tag's author, as `Name <email>`. Default: none."
  verify-tag:
    description: 'Fail unless `version-tag` has a valid signature, as GitHub or `allowed-signers` judges it. Default: `false`.'
  allowed-signers:
    description: 'The text of an OpenSSH allowed-signers file. `verify-tag` then checks an SSH signature itself, on any host. Default: none.'
  export:
    description: 'Also set the outputs as environment variables with this prefix, such as `APP_` for `APP_VERSION`. Default: none.'
  summary:
    description: 'Write the job summary. Default: `true`.'

outputs:
  describe:
    description: What `git describe` prints in a full clone, such as `v1.2.3-5-gabc1234`.
  tag:
    description: The ref's name that `describe` is based on. Empty when no tag was found.
  distance:
    description: Git's count of commits between `tag` and the commit. Empty when no tag was found.
  sha:
    description: The commit's full id.
  short-sha:
    description: The commit's abbreviated id.
  exact:
    description: Whether `tag` is on the commit itself.
  dirty:
    description: Whether tracked files have changed. `false` unless the input `dirty` or `broken` asks for the check.
  tag-message:
    description: The message of `tag`, without its signature. Empty for a lightweight tag.
  tag-date:
    description: The date of `tag` in ISO 8601; for a lightweight tag, its commit's.
  tags-at-commit:
    description: Every tag that points at the commit, one a line.
  commit-date:
    description: The commit's date in ISO 8601.
  commit-timestamp:
    description: The same in seconds since 1970, for `SOURCE_DATE_EPOCH`.
  commit-count:
    description: With `count-commits`, the number of commits in the commit's history. Otherwise empty.
  version:
    description: The SemVer version, such as `1.2.4-0.dev.5+gabc1234`.
  major:
    description: The first number of `version`.
  minor:
    description: The second number of `version`.
  patch:
    description: The third number of `version`.
  prerelease:
    description: The pre-release part of `version`, such as `rc.1` or `0.dev.5`.
  version-tag:
    description: The tag that `version` is based on. Empty when there is none.
  version-distance:
    description: The number of commits since `version-tag` that count for the version.
  previous-tag:
    description: The version tag before this commit, for release notes. Before a release, pre-releases are skipped.
  is-release:
    description: Whether the commit is clean and on a version tag that is no pre-release.
  is-prerelease:
    description: Whether the commit is clean and on a pre-release tag.
  is-latest:
    description: Whether it is a release, and no higher one has its prefix.
  alias-tags:
    description: The moving tags that a release owns, such as `v1.4` and `v1`, one a line.
  changed:
    description: Whether any commit since `version-tag` counts for the version.
  pep440:
    description: The version for Python, such as `1.2.4.dev5+gabc1234`.
  pep440-public:
    description: '`pep440` without the part after `+`, which PyPI refuses.'
  deb:
    description: The version for Debian, such as `1.2.3+git5.gabc1234`.
  rpm:
    description: The version for RPM, such as `1.2.3^5.gabc1234`.
  go:
    description: The Go module's version or pseudo-version.
  maven:
    description: The version for Maven and Gradle, such as `1.2.4-SNAPSHOT`.
  numeric:
    description: The last release's three numbers and the commits since it, such as `1.2.3.5`. Empty when a part is over 65534.
  slug:
    description: '`version` with `-` for `+`: valid as a file name, an artifact name and an image tag.'
  docker-tags:
    description: '`slug`, and for a release the aliases it owns (`1.2`, `1`, `latest`), one a line.'
  docker-labels:
    description: OCI's labels for version, revision, source and created, one `key=value` a line.
  formatted:
    description: The input `format`, filled in.
  bump:
    description: '`major`, `minor`, `patch`, or `none` when there is nothing to release.'
  next-version:
    description: The coming release. With nothing to release, the present one.
  next-tag:
    description: '`next-version`, spelled like `version-tag`.'
  notes:
    description: With the input `notes`, Markdown for the coming release, or on a version tag for that one.
  tag-created:
    description: Whether this run created a tag.
  packages:
    description: With the input `packages`, a JSON object of each package's outputs by its name.
  changed-packages:
    description: The names of the packages that have changed, or that this run releases or is for, as a JSON array.
  json:
    description: All of the above on one line, with numbers, booleans and lists typed, for `fromJSON`.

runs:
  using: node24
  main: dist/index.js
