/** The type of each kind of output. As text, a list has one item a line, and null is empty. */
interface OutputKinds {
    text: string;
    number: number;
    'optional number': number | null;
    flag: boolean;
    list: string[];
    'JSON list': string[];
    packages: Record<string, PackageOutputs>;
    bump: 'none' | 'patch' | 'minor' | 'major';
}
interface Output {
    /** Its table in docs/action.md. */
    group: 'first' | 'describe' | 'commit' | 'version' | 'artifacts' | 'release' | 'json';
    kind: keyof OutputKinds;
    description: string;
}
/** The result's type, `--help`, action.yml and the manual come from these rows: run `npm run docs`. */
export declare const OUTPUTS: {
    /** What `git describe` prints in a full clone, such as `v1.2.3-5-gabc1234`. */
    readonly describe: {
        readonly group: "first";
        readonly kind: "text";
        readonly description: "What `git describe` prints in a full clone, such as `v1.2.3-5-gabc1234`.";
    };
    /** The tag that `git describe` chose, such as `v1.2.3`. It need not be a version. Empty when none was found. */
    readonly tag: {
        readonly group: "describe";
        readonly kind: "text";
        readonly description: "The tag that `git describe` chose, such as `v1.2.3`. It need not be a version. Empty when none was found.";
    };
    /** The number of commits since the tag that `git describe` chose. Empty when none was found. */
    readonly distance: {
        readonly group: "describe";
        readonly kind: "optional number";
        readonly description: "The number of commits since the tag that `git describe` chose. Empty when none was found.";
    };
    /** The commit's full id. */
    readonly sha: {
        readonly group: "commit";
        readonly kind: "text";
        readonly description: "The commit's full id.";
    };
    /** The commit's abbreviated id. */
    readonly shortSha: {
        readonly group: "commit";
        readonly kind: "text";
        readonly description: "The commit's abbreviated id.";
    };
    /** Whether the tag that `git describe` chose is on the commit itself. */
    readonly exact: {
        readonly group: "describe";
        readonly kind: "flag";
        readonly description: "Whether the tag that `git describe` chose is on the commit itself.";
    };
    /** Whether tracked files are edited. Always `false` unless you set the input `dirty` or `broken`. */
    readonly dirty: {
        readonly group: "commit";
        readonly kind: "flag";
        readonly description: "Whether tracked files are edited. Always `false` unless you set the input `dirty` or `broken`.";
    };
    /** The message of the tag that `git describe` chose, without its signature. Empty for a lightweight tag. */
    readonly tagMessage: {
        readonly group: "describe";
        readonly kind: "text";
        readonly description: "The message of the tag that `git describe` chose, without its signature. Empty for a lightweight tag.";
    };
    /** The date of the tag that `git describe` chose, in ISO 8601. A lightweight tag has its commit's date. */
    readonly tagDate: {
        readonly group: "describe";
        readonly kind: "text";
        readonly description: "The date of the tag that `git describe` chose, in ISO 8601. A lightweight tag has its commit's date.";
    };
    /** Every tag that points at the commit, one a line. */
    readonly tagsAtCommit: {
        readonly group: "commit";
        readonly kind: "list";
        readonly description: "Every tag that points at the commit, one a line.";
    };
    /** The commit's date in ISO 8601. */
    readonly commitDate: {
        readonly group: "commit";
        readonly kind: "text";
        readonly description: "The commit's date in ISO 8601.";
    };
    /** The commit's date in seconds since 1970, for `SOURCE_DATE_EPOCH`. */
    readonly commitTimestamp: {
        readonly group: "commit";
        readonly kind: "optional number";
        readonly description: "The commit's date in seconds since 1970, for `SOURCE_DATE_EPOCH`.";
    };
    /** The number of commits in the whole history. Empty unless you set `count-commits`. */
    readonly commitCount: {
        readonly group: "commit";
        readonly kind: "optional number";
        readonly description: "The number of commits in the whole history. Empty unless you set `count-commits`.";
    };
    /** This commit's version in SemVer: `1.2.3` on the tag `v1.2.3`, and `1.2.4-0.dev.5+gabc1234` five commits later. */
    readonly version: {
        readonly group: "first";
        readonly kind: "text";
        readonly description: "This commit's version in SemVer: `1.2.3` on the tag `v1.2.3`, and `1.2.4-0.dev.5+gabc1234` five commits later.";
    };
    /** The first number of the version. */
    readonly major: {
        readonly group: "version";
        readonly kind: "number";
        readonly description: "The first number of the version.";
    };
    /** The second number of the version. */
    readonly minor: {
        readonly group: "version";
        readonly kind: "number";
        readonly description: "The second number of the version.";
    };
    /** The third number of the version. */
    readonly patch: {
        readonly group: "version";
        readonly kind: "number";
        readonly description: "The third number of the version.";
    };
    /** The pre-release part of the version, such as `rc.1` or `0.dev.5`. Empty for a version such as `1.2.3`. */
    readonly prerelease: {
        readonly group: "version";
        readonly kind: "text";
        readonly description: "The pre-release part of the version, such as `rc.1` or `0.dev.5`. Empty for a version such as `1.2.3`.";
    };
    /** The tag that the version is based on, such as `v1.2.3`, or the tag that this run created. Empty when there is none. */
    readonly versionTag: {
        readonly group: "version";
        readonly kind: "text";
        readonly description: "The tag that the version is based on, such as `v1.2.3`, or the tag that this run created. Empty when there is none.";
    };
    /** The number of commits since the tag that the version is based on. With `paths`, only those that touch them. */
    readonly versionDistance: {
        readonly group: "version";
        readonly kind: "number";
        readonly description: "The number of commits since the tag that the version is based on. With `paths`, only those that touch them.";
    };
    /** The last version tag before this commit, where release notes start. On a release, it skips pre-releases. */
    readonly previousTag: {
        readonly group: "version";
        readonly kind: "text";
        readonly description: "The last version tag before this commit, where release notes start. On a release, it skips pre-releases.";
    };
    /** Whether the commit has a release tag such as `v1.2.3`. False for a pre-release, or a version marked dirty. */
    readonly isRelease: {
        readonly group: "first";
        readonly kind: "flag";
        readonly description: "Whether the commit has a release tag such as `v1.2.3`. False for a pre-release, or a version marked dirty.";
    };
    /** Whether the commit has a pre-release tag such as `v2.0.0-rc.1`. False for a version marked dirty. */
    readonly isPrerelease: {
        readonly group: "release";
        readonly kind: "flag";
        readonly description: "Whether the commit has a pre-release tag such as `v2.0.0-rc.1`. False for a version marked dirty.";
    };
    /** Whether the commit is a release, and no release with the same prefix has a higher version. */
    readonly isLatest: {
        readonly group: "release";
        readonly kind: "flag";
        readonly description: "Whether the commit is a release, and no release with the same prefix has a higher version.";
    };
    /** The short tags that should point at this release, such as `v1.4` and `v1`, one a line. milepost does not move them. */
    readonly aliasTags: {
        readonly group: "release";
        readonly kind: "list";
        readonly description: "The short tags that should point at this release, such as `v1.4` and `v1`, one a line. milepost does not move them.";
    };
    /** Whether there is any commit since the tag that the version is based on. With `paths`, one that touches them. */
    readonly changed: {
        readonly group: "version";
        readonly kind: "flag";
        readonly description: "Whether there is any commit since the tag that the version is based on. With `paths`, one that touches them.";
    };
    /** The version for Python, such as `1.2.4.dev5+gabc1234`. */
    readonly pep440: {
        readonly group: "artifacts";
        readonly kind: "text";
        readonly description: "The version for Python, such as `1.2.4.dev5+gabc1234`.";
    };
    /** The version for PyPI, such as `1.2.4.dev5`. It has no part after `+`, which PyPI refuses. */
    readonly pep440Public: {
        readonly group: "artifacts";
        readonly kind: "text";
        readonly description: "The version for PyPI, such as `1.2.4.dev5`. It has no part after `+`, which PyPI refuses.";
    };
    /** The version for Debian, such as `1.2.3+git5.gabc1234`. */
    readonly deb: {
        readonly group: "artifacts";
        readonly kind: "text";
        readonly description: "The version for Debian, such as `1.2.3+git5.gabc1234`.";
    };
    /** The version for RPM, such as `1.2.3^5.gabc1234`. */
    readonly rpm: {
        readonly group: "artifacts";
        readonly kind: "text";
        readonly description: "The version for RPM, such as `1.2.3^5.gabc1234`.";
    };
    /** The Go module's version or pseudo-version. */
    readonly go: {
        readonly group: "artifacts";
        readonly kind: "text";
        readonly description: "The Go module's version or pseudo-version.";
    };
    /** The version for Maven and Gradle, such as `1.2.4-SNAPSHOT`. */
    readonly maven: {
        readonly group: "artifacts";
        readonly kind: "text";
        readonly description: "The version for Maven and Gradle, such as `1.2.4-SNAPSHOT`.";
    };
    /** The last release and the number of commits since it, such as `1.2.3.5`. Empty when a part is over 65534. */
    readonly numeric: {
        readonly group: "artifacts";
        readonly kind: "text";
        readonly description: "The last release and the number of commits since it, such as `1.2.3.5`. Empty when a part is over 65534.";
    };
    /** The version for file names, artifact names and image tags, with `-` in place of `+`. */
    readonly slug: {
        readonly group: "first";
        readonly kind: "text";
        readonly description: "The version for file names, artifact names and image tags, with `-` in place of `+`.";
    };
    /** Tags for an image, one a line: the version, and `1.2`, `1` and `latest` if this is the highest release for each. */
    readonly dockerTags: {
        readonly group: "artifacts";
        readonly kind: "list";
        readonly description: "Tags for an image, one a line: the version, and `1.2`, `1` and `latest` if this is the highest release for each.";
    };
    /** The OCI labels `version`, `revision`, `source` and `created` for an image, as `key=value`, one a line. */
    readonly dockerLabels: {
        readonly group: "artifacts";
        readonly kind: "list";
        readonly description: "The OCI labels `version`, `revision`, `source` and `created` for an image, as `key=value`, one a line.";
    };
    /** Your template from the input `format`, filled in. */
    readonly formatted: {
        readonly group: "artifacts";
        readonly kind: "text";
        readonly description: "Your template from the input `format`, filled in.";
    };
    /** The size of the next release: `major`, `minor` or `patch`. It is `none` when there is nothing to release, and once the tag is created. */
    readonly bump: {
        readonly group: "release";
        readonly kind: "bump";
        readonly description: "The size of the next release: `major`, `minor` or `patch`. It is `none` when there is nothing to release, and once the tag is created.";
    };
    /** The version of the next release, such as `1.3.0`. With nothing to release, it is the last release's. */
    readonly nextVersion: {
        readonly group: "release";
        readonly kind: "text";
        readonly description: "The version of the next release, such as `1.3.0`. With nothing to release, it is the last release's.";
    };
    /** The tag of the next release, such as `v1.3.0`, spelled like your earlier tags. With nothing to release, it is the last release's tag. */
    readonly nextTag: {
        readonly group: "first";
        readonly kind: "text";
        readonly description: "The tag of the next release, such as `v1.3.0`, spelled like your earlier tags. With nothing to release, it is the last release's tag.";
    };
    /** The release notes in Markdown: for the next release, or on a tagged commit for that release. Empty unless you set the input `notes`. */
    readonly notes: {
        readonly group: "release";
        readonly kind: "text";
        readonly description: "The release notes in Markdown: for the next release, or on a tagged commit for that release. Empty unless you set the input `notes`.";
    };
    /** Whether this run created a tag. */
    readonly tagCreated: {
        readonly group: "release";
        readonly kind: "flag";
        readonly description: "Whether this run created a tag.";
    };
    /** In a monorepo, a JSON object that has each package's outputs under its name. */
    readonly packages: {
        readonly group: "json";
        readonly kind: "packages";
        readonly description: "In a monorepo, a JSON object that has each package's outputs under its name.";
    };
    /** The packages to build, as a JSON array of names: those with new commits, a release to come, or a tag that this run is for. Not all need publishing. */
    readonly changedPackages: {
        readonly group: "json";
        readonly kind: "JSON list";
        readonly description: "The packages to build, as a JSON array of names: those with new commits, a release to come, or a tag that this run is for. Not all need publishing.";
    };
};
/** The output `json`. The library's result has no such field, because it is the JSON form of that whole result. */
export declare const JSON_OUTPUT: Output;
/** The Action's outputs. */
export type Outputs = {
    -readonly [Key in keyof typeof OUTPUTS]: OutputKinds[(typeof OUTPUTS)[Key]['kind']];
};
/** Git's answer, and its parts. */
export type Description = Pick<Outputs, 'describe' | 'tag' | 'distance' | 'sha' | 'shortSha' | 'exact' | 'dirty'>;
export type PackageOutputs = Omit<Outputs, 'packages' | 'changedPackages'>;
export {};
