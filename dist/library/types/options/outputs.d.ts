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
    /** The ref's name that `describe` is based on. Empty when no tag was found. */
    readonly tag: {
        readonly group: "describe";
        readonly kind: "text";
        readonly description: "The ref's name that `describe` is based on. Empty when no tag was found.";
    };
    /** Git's count of commits between `tag` and the commit. Empty when no tag was found. */
    readonly distance: {
        readonly group: "describe";
        readonly kind: "optional number";
        readonly description: "Git's count of commits between `tag` and the commit. Empty when no tag was found.";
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
    /** Whether `tag` is on the commit itself. */
    readonly exact: {
        readonly group: "describe";
        readonly kind: "flag";
        readonly description: "Whether `tag` is on the commit itself.";
    };
    /** Whether tracked files have changed. `false` unless the input `dirty` or `broken` asks for the check. */
    readonly dirty: {
        readonly group: "commit";
        readonly kind: "flag";
        readonly description: "Whether tracked files have changed. `false` unless the input `dirty` or `broken` asks for the check.";
    };
    /** The message of `tag`, without its signature. Empty for a lightweight tag. */
    readonly tagMessage: {
        readonly group: "describe";
        readonly kind: "text";
        readonly description: "The message of `tag`, without its signature. Empty for a lightweight tag.";
    };
    /** The date of `tag` in ISO 8601; for a lightweight tag, its commit's. */
    readonly tagDate: {
        readonly group: "describe";
        readonly kind: "text";
        readonly description: "The date of `tag` in ISO 8601; for a lightweight tag, its commit's.";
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
    /** The same in seconds since 1970, for `SOURCE_DATE_EPOCH`. */
    readonly commitTimestamp: {
        readonly group: "commit";
        readonly kind: "optional number";
        readonly description: "The same in seconds since 1970, for `SOURCE_DATE_EPOCH`.";
    };
    /** With `count-commits`, the number of commits in the commit's history. Otherwise empty. */
    readonly commitCount: {
        readonly group: "commit";
        readonly kind: "optional number";
        readonly description: "With `count-commits`, the number of commits in the commit's history. Otherwise empty.";
    };
    /** The SemVer version, such as `1.2.4-0.dev.5+gabc1234`. */
    readonly version: {
        readonly group: "first";
        readonly kind: "text";
        readonly description: "The SemVer version, such as `1.2.4-0.dev.5+gabc1234`.";
    };
    /** The first number of `version`. */
    readonly major: {
        readonly group: "version";
        readonly kind: "number";
        readonly description: "The first number of `version`.";
    };
    /** The second number of `version`. */
    readonly minor: {
        readonly group: "version";
        readonly kind: "number";
        readonly description: "The second number of `version`.";
    };
    /** The third number of `version`. */
    readonly patch: {
        readonly group: "version";
        readonly kind: "number";
        readonly description: "The third number of `version`.";
    };
    /** The pre-release part of `version`, such as `rc.1` or `0.dev.5`. */
    readonly prerelease: {
        readonly group: "version";
        readonly kind: "text";
        readonly description: "The pre-release part of `version`, such as `rc.1` or `0.dev.5`.";
    };
    /** The tag that `version` is based on. Empty when there is none. */
    readonly versionTag: {
        readonly group: "version";
        readonly kind: "text";
        readonly description: "The tag that `version` is based on. Empty when there is none.";
    };
    /** The number of commits since `version-tag` that count for the version. */
    readonly versionDistance: {
        readonly group: "version";
        readonly kind: "number";
        readonly description: "The number of commits since `version-tag` that count for the version.";
    };
    /** The version tag before this commit, for release notes. Before a release, pre-releases are skipped. */
    readonly previousTag: {
        readonly group: "version";
        readonly kind: "text";
        readonly description: "The version tag before this commit, for release notes. Before a release, pre-releases are skipped.";
    };
    /** Whether the commit is clean and on a version tag that is no pre-release. */
    readonly isRelease: {
        readonly group: "first";
        readonly kind: "flag";
        readonly description: "Whether the commit is clean and on a version tag that is no pre-release.";
    };
    /** Whether the commit is clean and on a pre-release tag. */
    readonly isPrerelease: {
        readonly group: "release";
        readonly kind: "flag";
        readonly description: "Whether the commit is clean and on a pre-release tag.";
    };
    /** Whether it is a release, and no higher one has its prefix. */
    readonly isLatest: {
        readonly group: "release";
        readonly kind: "flag";
        readonly description: "Whether it is a release, and no higher one has its prefix.";
    };
    /** The moving tags that a release owns, such as `v1.4` and `v1`, one a line. */
    readonly aliasTags: {
        readonly group: "release";
        readonly kind: "list";
        readonly description: "The moving tags that a release owns, such as `v1.4` and `v1`, one a line.";
    };
    /** Whether any commit since `version-tag` counts for the version. */
    readonly changed: {
        readonly group: "version";
        readonly kind: "flag";
        readonly description: "Whether any commit since `version-tag` counts for the version.";
    };
    /** The version for Python, such as `1.2.4.dev5+gabc1234`. */
    readonly pep440: {
        readonly group: "artifacts";
        readonly kind: "text";
        readonly description: "The version for Python, such as `1.2.4.dev5+gabc1234`.";
    };
    /** `pep440` without the part after `+`, which PyPI refuses. */
    readonly pep440Public: {
        readonly group: "artifacts";
        readonly kind: "text";
        readonly description: "`pep440` without the part after `+`, which PyPI refuses.";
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
    /** The last release's three numbers and the commits since it, such as `1.2.3.5`. Empty when a part is over 65534. */
    readonly numeric: {
        readonly group: "artifacts";
        readonly kind: "text";
        readonly description: "The last release's three numbers and the commits since it, such as `1.2.3.5`. Empty when a part is over 65534.";
    };
    /** `version` with `-` for `+`: valid as a file name, an artifact name and an image tag. */
    readonly slug: {
        readonly group: "first";
        readonly kind: "text";
        readonly description: "`version` with `-` for `+`: valid as a file name, an artifact name and an image tag.";
    };
    /** `slug`, and for a release the aliases it owns (`1.2`, `1`, `latest`), one a line. */
    readonly dockerTags: {
        readonly group: "artifacts";
        readonly kind: "list";
        readonly description: "`slug`, and for a release the aliases it owns (`1.2`, `1`, `latest`), one a line.";
    };
    /** OCI's labels for version, revision, source and created, one `key=value` a line. */
    readonly dockerLabels: {
        readonly group: "artifacts";
        readonly kind: "list";
        readonly description: "OCI's labels for version, revision, source and created, one `key=value` a line.";
    };
    /** The input `format`, filled in. */
    readonly formatted: {
        readonly group: "artifacts";
        readonly kind: "text";
        readonly description: "The input `format`, filled in.";
    };
    /** `major`, `minor`, `patch`, or `none` when there is nothing to release. */
    readonly bump: {
        readonly group: "release";
        readonly kind: "bump";
        readonly description: "`major`, `minor`, `patch`, or `none` when there is nothing to release.";
    };
    /** The coming release. With nothing to release, the present one. */
    readonly nextVersion: {
        readonly group: "release";
        readonly kind: "text";
        readonly description: "The coming release. With nothing to release, the present one.";
    };
    /** `next-version`, spelled like `version-tag`. */
    readonly nextTag: {
        readonly group: "first";
        readonly kind: "text";
        readonly description: "`next-version`, spelled like `version-tag`.";
    };
    /** With the input `notes`, Markdown for the coming release, or on a version tag for that one. */
    readonly notes: {
        readonly group: "release";
        readonly kind: "text";
        readonly description: "With the input `notes`, Markdown for the coming release, or on a version tag for that one.";
    };
    /** Whether this run created a tag. */
    readonly tagCreated: {
        readonly group: "release";
        readonly kind: "flag";
        readonly description: "Whether this run created a tag.";
    };
    /** With the input `packages`, a JSON object of each package's outputs by its name. */
    readonly packages: {
        readonly group: "json";
        readonly kind: "packages";
        readonly description: "With the input `packages`, a JSON object of each package's outputs by its name.";
    };
    /** The names of the packages that have changed, or that this run releases or is for, as a JSON array. */
    readonly changedPackages: {
        readonly group: "json";
        readonly kind: "JSON list";
        readonly description: "The names of the packages that have changed, or that this run releases or is for, as a JSON array.";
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
