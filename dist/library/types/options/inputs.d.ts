import { type OptionKind } from './option-kinds.js';
/** Who takes an input: every command, `describe` and `version`, `version` alone, or only the Action. */
export type Scope = 'source' | 'describe' | 'version' | 'action';
export interface Input {
    /** Its table in docs/action.md. */
    group: 'first' | 'repository' | 'tags' | 'version' | 'release' | 'describe' | 'outputs';
    scope: Scope;
    kind: OptionKind;
    /** What stands for the value in `--help`, where the kind's own word would say too little. */
    placeholder?: string;
    /** The value that `version` and the Action use. `describe` has git's defaults. */
    default?: boolean | number | string;
    /** What holds without the input, where that is no fixed value. */
    otherwise?: string;
    description: string;
}
/** The options' types, the flags, `--help`, action.yml and the manual come from these rows: run `npm run docs`. */
export declare const INPUTS: {
    /** The checkout, or a folder inside it. Default: the workspace, or the current folder. */
    readonly path: {
        readonly group: "repository";
        readonly scope: "source";
        readonly kind: OptionKind<string>;
        readonly placeholder: "folder";
        readonly otherwise: "the workspace, or the current folder";
    };
    /** `owner/name` on the GitHub server, or an HTTP(S) URL. Default: the checkout's origin, else the workflow's repository. */
    readonly repo: {
        readonly group: "repository";
        readonly scope: "source";
        readonly kind: OptionKind<string>;
        readonly placeholder: "repo";
        readonly otherwise: "the checkout's origin, else the workflow's repository";
    };
    /** Any revision, or a blob. Default: the checkout's HEAD, else `GITHUB_SHA`, else the remote's HEAD. */
    readonly commitIsh: {
        readonly group: "repository";
        readonly scope: "describe";
        readonly kind: OptionKind<string>;
        readonly placeholder: "revision";
        readonly otherwise: "the checkout's HEAD, else `GITHUB_SHA`, else the remote's HEAD";
    };
    /** Sent to the GitHub server and its API, and nowhere else. Default: the workflow's token. */
    readonly token: {
        readonly group: "repository";
        readonly scope: "source";
        readonly kind: OptionKind<string>;
        readonly otherwise: "the workflow's token";
    };
    /** `auto` asks the remote except in a full clone outside CI, `always` uses the remote's tags alone, `never` opens no connection to fetch. Default: `auto`. */
    readonly fetch: {
        readonly group: "repository";
        readonly scope: "source";
        readonly kind: OptionKind<"auto" | "never" | "always">;
        readonly placeholder: "mode";
        readonly default: "auto";
    };
    /** Store all tags and their commits in the checkout, so that `git describe` works in later steps. Default: `false`. */
    readonly checkoutRefs: {
        readonly group: "first";
        readonly scope: "version";
        readonly kind: OptionKind<boolean>;
        readonly default: false;
    };
    /** Count only tags that fit one of these glob patterns, one a line. Default: `<prefix>*`. */
    readonly match: {
        readonly group: "tags";
        readonly scope: "describe";
        readonly kind: OptionKind<import("./option-kinds.js").List>;
        readonly placeholder: "pattern";
        readonly otherwise: "`<prefix>*`";
    };
    /** Ignore tags that fit one of these glob patterns, one a line. Default: none. */
    readonly exclude: {
        readonly group: "tags";
        readonly scope: "describe";
        readonly kind: OptionKind<import("./option-kinds.js").List>;
        readonly placeholder: "pattern";
    };
    /** Count lightweight tags, such as GitHub's releases make. Default: `true`. */
    readonly tags: {
        readonly group: "tags";
        readonly scope: "describe";
        readonly kind: OptionKind<boolean>;
        readonly default: true;
    };
    /** Answer even when no tag is found. Default: `true`. */
    readonly always: {
        readonly group: "describe";
        readonly scope: "describe";
        readonly kind: OptionKind<boolean>;
        readonly default: true;
    };
    /** Let `describe` use branches and other refs too. Default: `false`. */
    readonly all: {
        readonly group: "describe";
        readonly scope: "describe";
        readonly kind: OptionKind<boolean>;
        readonly default: false;
    };
    /** Let `describe` name the commit after a tag that contains it. Default: `false`. */
    readonly contains: {
        readonly group: "describe";
        readonly scope: "describe";
        readonly kind: OptionKind<boolean>;
        readonly default: false;
    };
    /** Give `describe` a distance and a hash on a tagged commit too. Default: `false`. */
    readonly long: {
        readonly group: "describe";
        readonly scope: "describe";
        readonly kind: OptionKind<boolean>;
        readonly default: false;
    };
    /** Fail unless the commit is tagged. Default: `false`. */
    readonly exactMatch: {
        readonly group: "describe";
        readonly scope: "describe";
        readonly kind: OptionKind<boolean>;
        readonly default: false;
    };
    /** Walk only each merge's first parent. Default: `false`. */
    readonly firstParent: {
        readonly group: "tags";
        readonly scope: "describe";
        readonly kind: OptionKind<boolean>;
        readonly default: false;
    };
    /** How many tags `describe` weighs. Default: `10`. */
    readonly candidates: {
        readonly group: "describe";
        readonly scope: "describe";
        readonly kind: OptionKind<number>;
        readonly default: 10;
    };
    /** Digits of the hash, or `auto` for git's default, which varies with the clone's size. Default: `7`. */
    readonly abbrev: {
        readonly group: "version";
        readonly scope: "describe";
        readonly kind: OptionKind<number | "auto">;
        readonly default: 7;
    };
    /** `true`, or the mark to append when tracked files have changed. Default: `false`. */
    readonly dirty: {
        readonly group: "first";
        readonly scope: "describe";
        readonly kind: OptionKind<string | boolean>;
        readonly default: false;
    };
    /** `true`, or the mark to append when the work tree cannot be checked. Default: `false`. */
    readonly broken: {
        readonly group: "version";
        readonly scope: "describe";
        readonly kind: OptionKind<string | boolean>;
        readonly default: false;
    };
    /** The tag to assume when none is found. Default: none. */
    readonly default: {
        readonly group: "tags";
        readonly scope: "describe";
        readonly kind: OptionKind<string>;
        readonly placeholder: "tag";
    };
    /** What precedes the version in this package's tags, such as `api/`. Default: the one that the tags show. */
    readonly prefix: {
        readonly group: "first";
        readonly scope: "version";
        readonly kind: OptionKind<string>;
        readonly otherwise: "the one that the tags show";
    };
    /** Count only commits that touch these git pathspecs, one a line. Default: all commits. */
    readonly paths: {
        readonly group: "version";
        readonly scope: "version";
        readonly kind: OptionKind<import("./option-kinds.js").List>;
        readonly placeholder: "pathspec";
        readonly otherwise: "all commits";
    };
    /** A monorepo's packages, each as a prefix and then its pathspecs, such as `api/ packages/api`, one a line. Default: none. */
    readonly packages: {
        readonly group: "version";
        readonly scope: "version";
        readonly kind: OptionKind<import("./option-kinds.js").List>;
        readonly placeholder: "line";
    };
    /** `reachable` rests the version on a tag in the commit's history; `highest` on the highest earlier tag of any branch. Default: `reachable`. */
    readonly base: {
        readonly group: "tags";
        readonly scope: "version";
        readonly kind: OptionKind<"reachable" | "highest">;
        readonly placeholder: "rule";
        readonly default: "reachable";
    };
    /** The least release that versions between tags head for, such as `'3.2'`. Default: none. */
    readonly minimum: {
        readonly group: "version";
        readonly scope: "version";
        readonly kind: OptionKind<string>;
    };
    /** `patch`, `minor`, `major`, `auto` to read Conventional Commits, `release` to do so and promote a pre-release, or `calendar` for year.month.counter. Default: `patch`. */
    readonly bump: {
        readonly group: "first";
        readonly scope: "version";
        readonly kind: OptionKind<"auto" | "release" | "patch" | "minor" | "major" | "calendar">;
        readonly placeholder: "kind";
        readonly default: "patch";
    };
    /** Rules for reading commits, such as `refactor = patch`, `"#major" = major` or `* = none`, one a line. Default: none. */
    readonly bumpRules: {
        readonly group: "release";
        readonly scope: "version";
        readonly kind: OptionKind<import("./option-kinds.js").List>;
        readonly placeholder: "rule";
    };
    /** Write the output `notes`. Default: `false`. */
    readonly notes: {
        readonly group: "release";
        readonly scope: "version";
        readonly kind: OptionKind<boolean>;
        readonly default: false;
    };
    /** A label such as `rc`, for `next-version`. Default: none. */
    readonly prerelease: {
        readonly group: "release";
        readonly scope: "version";
        readonly kind: OptionKind<string>;
    };
    /** A text for versions between tags, or `auto` for `pr-12` or the branch's name. Default: none. */
    readonly label: {
        readonly group: "version";
        readonly scope: "version";
        readonly kind: OptionKind<string>;
    };
    /** Set `commit-count`, which takes a download of all commits. Default: `false`. */
    readonly countCommits: {
        readonly group: "version";
        readonly scope: "version";
        readonly kind: OptionKind<boolean>;
        readonly default: false;
    };
    /** A template for `formatted`, such as `app-{slug}-linux`, with outputs' names in braces. Default: none. */
    readonly format: {
        readonly group: "first";
        readonly scope: "version";
        readonly kind: OptionKind<string>;
        readonly placeholder: "template";
    };
    /** Image names to put before each of `docker-tags`, one a line. Default: none. */
    readonly images: {
        readonly group: "outputs";
        readonly scope: "version";
        readonly kind: OptionKind<import("./option-kinds.js").List>;
        readonly placeholder: "name";
    };
    /** On a version tag, fail unless each of these files states that version, one a line. Default: none. */
    readonly checkFiles: {
        readonly group: "release";
        readonly scope: "version";
        readonly kind: OptionKind<import("./option-kinds.js").List>;
        readonly placeholder: "file";
    };
    /** Create `next-tag` on the server. On GitHub, needs `permissions: contents: write`. Default: `false`. */
    readonly createTag: {
        readonly group: "first";
        readonly scope: "version";
        readonly kind: OptionKind<boolean>;
        readonly default: false;
    };
    /** Makes the created tag annotated, with this message. Default: none. */
    readonly tagMessage: {
        readonly group: "release";
        readonly scope: "version";
        readonly kind: OptionKind<string>;
    };
    /** An OpenSSH private key, Ed25519 or RSA, that signs the created tag. Needs `tagger`. Default: `MILEPOST_SIGNING_KEY`. */
    readonly signingKey: {
        readonly group: "release";
        readonly scope: "version";
        readonly kind: OptionKind<string>;
        readonly otherwise: "`MILEPOST_SIGNING_KEY`";
    };
    /** The created tag's author, as `Name <email>`. Default: none. */
    readonly tagger: {
        readonly group: "release";
        readonly scope: "version";
        readonly kind: OptionKind<string>;
    };
    /** Fail unless GitHub reports a valid signature on `version-tag`. Default: `false`. */
    readonly verifyTag: {
        readonly group: "release";
        readonly scope: "version";
        readonly kind: OptionKind<boolean>;
        readonly default: false;
    };
    /** Also set the outputs as environment variables with this prefix, such as `APP_` for `APP_VERSION`. Default: none. */
    readonly export: {
        readonly group: "outputs";
        readonly scope: "action";
        readonly kind: OptionKind<string>;
    };
    /** Write the job summary. Default: `true`. */
    readonly summary: {
        readonly group: "outputs";
        readonly scope: "action";
        readonly kind: OptionKind<boolean>;
        readonly default: true;
    };
};
