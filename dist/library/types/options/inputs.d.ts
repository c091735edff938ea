import { type OptionKind } from './option-kinds.js';
/**
 * Where an input is accepted: by every command, by `describe` and `version`, by `version` alone, or only by the Action.
 */
export type Scope = 'source' | 'describe' | 'version' | 'action';
export interface Input {
    /** Its table in docs/action.md. */
    group: 'first' | 'repository' | 'tags' | 'version' | 'release' | 'describe' | 'outputs';
    scope: Scope;
    kind: OptionKind;
    /**
     * Whether the settings file may set it. A pull request can edit that file, so an input that grants power or trust
     * must not have this.
     */
    inFile?: true;
    /** The placeholder for the value in `--help`, if that of its kind would say too little. */
    placeholder?: string;
    /** The value that `version` and the Action use. `describe` has git's defaults. */
    default?: boolean | number | string;
    /** Describes what happens without the input, if its default is not a fixed value. */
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
        readonly description: "The checkout, or a folder inside it.";
    };
    /** `owner/name` on the GitHub server, or an HTTP(S) URL. Default: the checkout's origin, else the workflow's repository. */
    readonly repo: {
        readonly group: "repository";
        readonly scope: "source";
        readonly kind: OptionKind<string>;
        readonly placeholder: "repo";
        readonly otherwise: "the checkout's origin, else the workflow's repository";
        readonly description: "`owner/name` on the GitHub server, or an HTTP(S) URL.";
    };
    /** Any revision, or a blob. Default: the checkout's HEAD, else `GITHUB_SHA`, else the remote's HEAD. */
    readonly commitIsh: {
        readonly group: "repository";
        readonly scope: "describe";
        readonly kind: OptionKind<string>;
        readonly placeholder: "revision";
        readonly otherwise: "the checkout's HEAD, else `GITHUB_SHA`, else the remote's HEAD";
        readonly description: "Any revision, or a blob.";
    };
    /** Sent to the GitHub server and its API, and nowhere else. Default: the workflow's token. */
    readonly token: {
        readonly group: "repository";
        readonly scope: "source";
        readonly kind: OptionKind<string>;
        readonly otherwise: "the workflow's token";
        readonly description: "Sent to the GitHub server and its API, and nowhere else.";
    };
    /** `auto` asks the remote except in a full clone outside CI, `always` uses the remote's tags alone, `never` fetches nothing, and asks only for `create-tag`. Default: `auto`. */
    readonly fetch: {
        readonly group: "repository";
        readonly scope: "source";
        readonly kind: OptionKind<"auto" | "always" | "never">;
        readonly placeholder: "mode";
        readonly default: "auto";
        readonly description: "`auto` asks the remote except in a full clone outside CI, `always` uses the remote's tags alone, `never` fetches nothing, and asks only for `create-tag`.";
    };
    /** The settings file, or `false` for none. Default: `.milepost.yml`, if there is one. */
    readonly config: {
        readonly group: "repository";
        readonly scope: "version";
        readonly kind: OptionKind<string | false>;
        readonly otherwise: "`.milepost.yml`, if there is one";
        readonly description: "The settings file, or `false` for none.";
    };
    /** Store all tags and their commits in the checkout, so that `git describe` works in later steps. Default: `false`. */
    readonly checkoutRefs: {
        readonly group: "first";
        readonly scope: "version";
        readonly kind: OptionKind<boolean>;
        readonly default: false;
        readonly description: "Store all tags and their commits in the checkout, so that `git describe` works in later steps.";
    };
    /** Count only tags that fit one of these glob patterns, one a line. Default: `<prefix>*`. */
    readonly match: {
        readonly group: "tags";
        readonly scope: "describe";
        readonly inFile: true;
        readonly kind: OptionKind<import("./option-kinds.js").List>;
        readonly placeholder: "pattern";
        readonly otherwise: "`<prefix>*`";
        readonly description: "Count only tags that fit one of these glob patterns, one a line.";
    };
    /** Ignore tags that fit one of these glob patterns, one a line. Default: none. */
    readonly exclude: {
        readonly group: "tags";
        readonly scope: "describe";
        readonly inFile: true;
        readonly kind: OptionKind<import("./option-kinds.js").List>;
        readonly placeholder: "pattern";
        readonly description: "Ignore tags that fit one of these glob patterns, one a line.";
    };
    /** Count lightweight tags, such as GitHub's releases make. Default: `true`. */
    readonly tags: {
        readonly group: "tags";
        readonly scope: "describe";
        readonly inFile: true;
        readonly kind: OptionKind<boolean>;
        readonly default: true;
        readonly description: "Count lightweight tags, such as GitHub's releases make.";
    };
    /** Answer even when no tag is found. Default: `true`. */
    readonly always: {
        readonly group: "describe";
        readonly scope: "describe";
        readonly inFile: true;
        readonly kind: OptionKind<boolean>;
        readonly default: true;
        readonly description: "Answer even when no tag is found.";
    };
    /** Let `describe` use branches and other refs too. Default: `false`. */
    readonly all: {
        readonly group: "describe";
        readonly scope: "describe";
        readonly inFile: true;
        readonly kind: OptionKind<boolean>;
        readonly default: false;
        readonly description: "Let `describe` use branches and other refs too.";
    };
    /** Let `describe` name the commit after a tag that contains it. Default: `false`. */
    readonly contains: {
        readonly group: "describe";
        readonly scope: "describe";
        readonly inFile: true;
        readonly kind: OptionKind<boolean>;
        readonly default: false;
        readonly description: "Let `describe` name the commit after a tag that contains it.";
    };
    /** Give `describe` a distance and a hash on a tagged commit too. Default: `false`. */
    readonly long: {
        readonly group: "describe";
        readonly scope: "describe";
        readonly inFile: true;
        readonly kind: OptionKind<boolean>;
        readonly default: false;
        readonly description: "Give `describe` a distance and a hash on a tagged commit too.";
    };
    /** Fail unless the commit is tagged. Default: `false`. */
    readonly exactMatch: {
        readonly group: "describe";
        readonly scope: "describe";
        readonly inFile: true;
        readonly kind: OptionKind<boolean>;
        readonly default: false;
        readonly description: "Fail unless the commit is tagged.";
    };
    /** Walk only each merge's first parent. Default: `false`. */
    readonly firstParent: {
        readonly group: "tags";
        readonly scope: "describe";
        readonly inFile: true;
        readonly kind: OptionKind<boolean>;
        readonly default: false;
        readonly description: "Walk only each merge's first parent.";
    };
    /** How many tags `describe` weighs. Default: `10`. */
    readonly candidates: {
        readonly group: "describe";
        readonly scope: "describe";
        readonly inFile: true;
        readonly kind: OptionKind<number>;
        readonly default: 10;
        readonly description: "How many tags `describe` weighs.";
    };
    /** Digits of the hash, or `auto` for git's default, which varies with the clone's size. Default: `7`. */
    readonly abbrev: {
        readonly group: "version";
        readonly scope: "describe";
        readonly inFile: true;
        readonly kind: OptionKind<number | "auto">;
        readonly default: 7;
        readonly description: "Digits of the hash, or `auto` for git's default, which varies with the clone's size.";
    };
    /** `true`, or the mark to append when tracked files have changed. Default: `false`. */
    readonly dirty: {
        readonly group: "first";
        readonly scope: "describe";
        readonly inFile: true;
        readonly kind: OptionKind<string | boolean>;
        readonly default: false;
        readonly description: "`true`, or the mark to append when tracked files have changed.";
    };
    /** `true`, or the mark to append when the work tree cannot be checked. Default: `false`. */
    readonly broken: {
        readonly group: "version";
        readonly scope: "describe";
        readonly inFile: true;
        readonly kind: OptionKind<string | boolean>;
        readonly default: false;
        readonly description: "`true`, or the mark to append when the work tree cannot be checked.";
    };
    /** The tag to assume when none is found. Default: none. */
    readonly default: {
        readonly group: "tags";
        readonly scope: "describe";
        readonly inFile: true;
        readonly kind: OptionKind<string>;
        readonly placeholder: "tag";
        readonly description: "The tag to assume when none is found.";
    };
    /** What precedes the version in this package's tags, such as `api/`. Default: the one that the tags show. */
    readonly prefix: {
        readonly group: "first";
        readonly scope: "version";
        readonly inFile: true;
        readonly kind: OptionKind<string>;
        readonly otherwise: "the one that the tags show";
        readonly description: "What precedes the version in this package's tags, such as `api/`.";
    };
    /** Count only commits that touch these git pathspecs, one a line. Default: all commits. */
    readonly paths: {
        readonly group: "version";
        readonly scope: "version";
        readonly inFile: true;
        readonly kind: OptionKind<import("./option-kinds.js").List>;
        readonly placeholder: "pathspec";
        readonly otherwise: "all commits";
        readonly description: "Count only commits that touch these git pathspecs, one a line.";
    };
    /** A monorepo's packages, each as a prefix and then its pathspecs, such as `api/ packages/api`, one a line. A line may end in `needs:` and other packages' names. In the settings file it may be a map. Default: none. */
    readonly packages: {
        readonly group: "version";
        readonly scope: "version";
        readonly inFile: true;
        readonly kind: OptionKind<import("./option-kinds.js").List | Readonly<Record<string, {
            [option: string]: unknown;
            prefix: string;
            paths?: import("./option-kinds.js").List;
            needs?: import("./option-kinds.js").List;
        }>>>;
        readonly placeholder: "line";
        readonly description: "A monorepo's packages, each as a prefix and then its pathspecs, such as `api/ packages/api`, one a line. A line may end in `needs:` and other packages' names. In the settings file it may be a map.";
    };
    /** One of `packages`. The outputs are then that package's, and `create-tag` tags it alone. Default: all of them. */
    readonly package: {
        readonly group: "version";
        readonly scope: "version";
        readonly kind: OptionKind<string>;
        readonly placeholder: "name";
        readonly otherwise: "all of them";
        readonly description: "One of `packages`. The outputs are then that package's, and `create-tag` tags it alone.";
    };
    /** `reachable` bases the version on a tag in the commit's history; `highest` on the highest earlier tag of any branch. Default: `reachable`. */
    readonly base: {
        readonly group: "tags";
        readonly scope: "version";
        readonly inFile: true;
        readonly kind: OptionKind<"reachable" | "highest">;
        readonly placeholder: "rule";
        readonly default: "reachable";
        readonly description: "`reachable` bases the version on a tag in the commit's history; `highest` on the highest earlier tag of any branch.";
    };
    /** The versions that this branch releases. `auto` reads a name such as `release/2.4` or `2.x`, `false` reads none, and a value such as `'2.3'` gives the line. Default: `auto`. */
    readonly releaseLine: {
        readonly group: "release";
        readonly scope: "version";
        readonly inFile: true;
        readonly kind: OptionKind<string | false>;
        readonly default: "auto";
        readonly description: "The versions that this branch releases. `auto` reads a name such as `release/2.4` or `2.x`, `false` reads none, and a value such as `'2.3'` gives the line.";
    };
    /** The lowest that the next release may be, such as `'3.2'`. Default: none. */
    readonly minimum: {
        readonly group: "version";
        readonly scope: "version";
        readonly inFile: true;
        readonly kind: OptionKind<string>;
        readonly description: "The lowest that the next release may be, such as `'3.2'`.";
    };
    /** `patch`, `minor`, `major`, `auto` to read Conventional Commits, `release` to do so and promote a pre-release, or `calendar` for the date. Default: `patch`. */
    readonly bump: {
        readonly group: "first";
        readonly scope: "version";
        readonly inFile: true;
        readonly kind: OptionKind<"auto" | "release" | "patch" | "minor" | "major" | "calendar">;
        readonly placeholder: "kind";
        readonly default: "patch";
        readonly description: "`patch`, `minor`, `major`, `auto` to read Conventional Commits, `release` to do so and promote a pre-release, or `calendar` for the date.";
    };
    /** The pattern for `bump: calendar`, of `YYYY`, `YY`, `MM`, `0M`, `DD`, `0D`, and `N` for a counter from 0, such as `YYYY.0M.0D`. Default: year.month.counter. */
    readonly calendar: {
        readonly group: "release";
        readonly scope: "version";
        readonly inFile: true;
        readonly kind: OptionKind<string>;
        readonly otherwise: "year.month.counter";
        readonly description: "The pattern for `bump: calendar`, of `YYYY`, `YY`, `MM`, `0M`, `DD`, `0D`, and `N` for a counter from 0, such as `YYYY.0M.0D`.";
    };
    /** Rules for reading commits, such as `refactor = patch`, `label:breaking = major`, `"#major" = major` or `! = major in 0.x`, one a line. Default: none. */
    readonly bumpRules: {
        readonly group: "release";
        readonly scope: "version";
        readonly inFile: true;
        readonly kind: OptionKind<import("./option-kinds.js").List>;
        readonly placeholder: "rule";
        readonly description: "Rules for reading commits, such as `refactor = patch`, `label:breaking = major`, `\"#major\" = major` or `! = major in 0.x`, one a line.";
    };
    /** Write the output `notes`. Default: `false`. */
    readonly notes: {
        readonly group: "release";
        readonly scope: "version";
        readonly inFile: true;
        readonly kind: OptionKind<boolean>;
        readonly default: false;
        readonly description: "Write the output `notes`.";
    };
    /** A label such as `rc`, for `next-version`. Default: none. */
    readonly prerelease: {
        readonly group: "release";
        readonly scope: "version";
        readonly inFile: true;
        readonly kind: OptionKind<string>;
        readonly description: "A label such as `rc`, for `next-version`.";
    };
    /** A text for versions between tags, or `auto` for `pr-12` or the branch's name. Default: none. */
    readonly label: {
        readonly group: "version";
        readonly scope: "version";
        readonly inFile: true;
        readonly kind: OptionKind<string>;
        readonly description: "A text for versions between tags, or `auto` for `pr-12` or the branch's name.";
    };
    /** Set `commit-count`, which takes a download of all commits. Default: `false`. */
    readonly countCommits: {
        readonly group: "version";
        readonly scope: "version";
        readonly inFile: true;
        readonly kind: OptionKind<boolean>;
        readonly default: false;
        readonly description: "Set `commit-count`, which takes a download of all commits.";
    };
    /** A template for `formatted`, such as `app-{slug}-linux`, with outputs' names in braces. Default: none. */
    readonly format: {
        readonly group: "first";
        readonly scope: "version";
        readonly inFile: true;
        readonly kind: OptionKind<string>;
        readonly placeholder: "template";
        readonly description: "A template for `formatted`, such as `app-{slug}-linux`, with outputs' names in braces.";
    };
    /** Image names to put before each of `docker-tags`, one a line. Default: none. */
    readonly images: {
        readonly group: "outputs";
        readonly scope: "version";
        readonly inFile: true;
        readonly kind: OptionKind<import("./option-kinds.js").List>;
        readonly placeholder: "name";
        readonly description: "Image names to put before each of `docker-tags`, one a line.";
    };
    /** On a version tag, fail unless each of these files states that version, one a line. A line may add a template: `about.py: version = "{version}"`. Default: none. */
    readonly checkFiles: {
        readonly group: "release";
        readonly scope: "version";
        readonly inFile: true;
        readonly kind: OptionKind<import("./option-kinds.js").List>;
        readonly placeholder: "file";
        readonly description: "On a version tag, fail unless each of these files states that version, one a line. A line may add a template: `about.py: version = \"{version}\"`.";
    };
    /** Create `next-tag` on the server. On GitHub, needs `permissions: contents: write`. Default: `false`. */
    readonly createTag: {
        readonly group: "first";
        readonly scope: "version";
        readonly kind: OptionKind<boolean>;
        readonly default: false;
        readonly description: "Create `next-tag` on the server. On GitHub, needs `permissions: contents: write`.";
    };
    /** Makes the created tag annotated, with this message. Default: none. */
    readonly tagMessage: {
        readonly group: "release";
        readonly scope: "version";
        readonly inFile: true;
        readonly kind: OptionKind<string>;
        readonly description: "Makes the created tag annotated, with this message.";
    };
    /** Signs the created tag: an OpenSSH private key, or the id or fingerprint of a GPG key in the runner's keyring. Needs `tagger`. Default: `MILEPOST_SIGNING_KEY`. */
    readonly signingKey: {
        readonly group: "release";
        readonly scope: "version";
        readonly kind: OptionKind<string>;
        readonly otherwise: "`MILEPOST_SIGNING_KEY`";
        readonly description: "Signs the created tag: an OpenSSH private key, or the id or fingerprint of a GPG key in the runner's keyring. Needs `tagger`.";
    };
    /** The created tag's author, as `Name <email>`. Default: none. */
    readonly tagger: {
        readonly group: "release";
        readonly scope: "version";
        readonly kind: OptionKind<string>;
        readonly description: "The created tag's author, as `Name <email>`.";
    };
    /** Fail unless `version-tag` has a valid signature, as GitHub or `allowed-signers` judges it. Default: `false`. */
    readonly verifyTag: {
        readonly group: "release";
        readonly scope: "version";
        readonly kind: OptionKind<boolean>;
        readonly default: false;
        readonly description: "Fail unless `version-tag` has a valid signature, as GitHub or `allowed-signers` judges it.";
    };
    /** The text of an OpenSSH allowed-signers file. `verify-tag` then checks an SSH signature itself, on any host. Default: none. */
    readonly allowedSigners: {
        readonly group: "release";
        readonly scope: "version";
        readonly kind: OptionKind<string>;
        readonly description: "The text of an OpenSSH allowed-signers file. `verify-tag` then checks an SSH signature itself, on any host.";
    };
    /** Also set the outputs as environment variables with this prefix, such as `APP_` for `APP_VERSION`. Default: none. */
    readonly export: {
        readonly group: "outputs";
        readonly scope: "action";
        readonly kind: OptionKind<string>;
        readonly description: "Also set the outputs as environment variables with this prefix, such as `APP_` for `APP_VERSION`.";
    };
    /** Write the job summary. Default: `true`. */
    readonly summary: {
        readonly group: "outputs";
        readonly scope: "action";
        readonly kind: OptionKind<boolean>;
        readonly default: true;
        readonly description: "Write the job summary.";
    };
};
