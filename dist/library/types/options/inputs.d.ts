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
    /** The value's name in `--help`, if `text` would say too little. */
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
    /** The repository to read: `owner/name` on the GitHub server, or an HTTP(S) URL. Default: the checkout's origin, else the workflow's repository. */
    readonly repo: {
        readonly group: "repository";
        readonly scope: "source";
        readonly kind: OptionKind<string>;
        readonly placeholder: "repo";
        readonly otherwise: "the checkout's origin, else the workflow's repository";
        readonly description: "The repository to read: `owner/name` on the GitHub server, or an HTTP(S) URL.";
    };
    /** The commit to work on: a branch, a tag, an id or any other git revision. A blob works too. Default: the checkout's HEAD, else `GITHUB_SHA`, else the remote's HEAD. */
    readonly commitIsh: {
        readonly group: "repository";
        readonly scope: "describe";
        readonly kind: OptionKind<string>;
        readonly placeholder: "revision";
        readonly otherwise: "the checkout's HEAD, else `GITHUB_SHA`, else the remote's HEAD";
        readonly description: "The commit to work on: a branch, a tag, an id or any other git revision. A blob works too.";
    };
    /** The token for reading the repository and creating tags. It is sent only to the GitHub server and its API. Default: the workflow's token. */
    readonly token: {
        readonly group: "repository";
        readonly scope: "source";
        readonly kind: OptionKind<string>;
        readonly otherwise: "the workflow's token";
        readonly description: "The token for reading the repository and creating tags. It is sent only to the GitHub server and its API.";
    };
    /** When to ask the remote for tags and history. `auto` asks, except in a full clone outside CI. `always` ignores local tags. `never` asks only to create a tag. Default: `auto`. */
    readonly fetch: {
        readonly group: "repository";
        readonly scope: "source";
        readonly kind: OptionKind<"auto" | "never" | "always">;
        readonly placeholder: "mode";
        readonly default: "auto";
        readonly description: "When to ask the remote for tags and history. `auto` asks, except in a full clone outside CI. `always` ignores local tags. `never` asks only to create a tag.";
    };
    /** The path of the settings file, or `false` to read none. Default: `.milepost.yml`, if there is one. */
    readonly config: {
        readonly group: "repository";
        readonly scope: "version";
        readonly kind: OptionKind<string | false>;
        readonly placeholder: "file";
        readonly otherwise: "`.milepost.yml`, if there is one";
        readonly description: "The path of the settings file, or `false` to read none.";
    };
    /** Store all tags and their commits in the checkout, so that `git describe` works in later steps. Default: `false`. */
    readonly checkoutRefs: {
        readonly group: "first";
        readonly scope: "version";
        readonly kind: OptionKind<boolean>;
        readonly default: false;
        readonly description: "Store all tags and their commits in the checkout, so that `git describe` works in later steps.";
    };
    /** Use only the tags that match one of these glob patterns, one a line. Default: `<prefix>*`. */
    readonly match: {
        readonly group: "tags";
        readonly scope: "describe";
        readonly inFile: true;
        readonly kind: OptionKind<import("./option-kinds.js").List>;
        readonly placeholder: "pattern";
        readonly otherwise: "`<prefix>*`";
        readonly description: "Use only the tags that match one of these glob patterns, one a line.";
    };
    /** Ignore the tags that match one of these glob patterns, one a line. Default: none. */
    readonly exclude: {
        readonly group: "tags";
        readonly scope: "describe";
        readonly inFile: true;
        readonly kind: OptionKind<import("./option-kinds.js").List>;
        readonly placeholder: "pattern";
        readonly description: "Ignore the tags that match one of these glob patterns, one a line.";
    };
    /** Use lightweight tags as well as annotated ones. GitHub's releases make lightweight tags. Default: `true`. */
    readonly tags: {
        readonly group: "tags";
        readonly scope: "describe";
        readonly inFile: true;
        readonly kind: OptionKind<boolean>;
        readonly default: true;
        readonly description: "Use lightweight tags as well as annotated ones. GitHub's releases make lightweight tags.";
    };
    /** Answer even when no tag is found. `describe` is then the commit's short id. Default: `true`. */
    readonly always: {
        readonly group: "describe";
        readonly scope: "describe";
        readonly inFile: true;
        readonly kind: OptionKind<boolean>;
        readonly default: true;
        readonly description: "Answer even when no tag is found. `describe` is then the commit's short id.";
    };
    /** Let `describe` use branches and other refs as well as tags. Default: `false`. */
    readonly all: {
        readonly group: "describe";
        readonly scope: "describe";
        readonly inFile: true;
        readonly kind: OptionKind<boolean>;
        readonly default: false;
        readonly description: "Let `describe` use branches and other refs as well as tags.";
    };
    /** Let `describe` name the commit after a later tag that contains it, as in `v1.3.0~2`. Default: `false`. */
    readonly contains: {
        readonly group: "describe";
        readonly scope: "describe";
        readonly inFile: true;
        readonly kind: OptionKind<boolean>;
        readonly default: false;
        readonly description: "Let `describe` name the commit after a later tag that contains it, as in `v1.3.0~2`.";
    };
    /** Keep the distance and the hash in `describe` on a tagged commit, as in `v1.2.3-0-gabc1234`. Default: `false`. */
    readonly long: {
        readonly group: "describe";
        readonly scope: "describe";
        readonly inFile: true;
        readonly kind: OptionKind<boolean>;
        readonly default: false;
        readonly description: "Keep the distance and the hash in `describe` on a tagged commit, as in `v1.2.3-0-gabc1234`.";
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
    /** Follow only the first parent of each merge, so that tags on merged branches are not used. Default: `false`. */
    readonly firstParent: {
        readonly group: "tags";
        readonly scope: "describe";
        readonly inFile: true;
        readonly kind: OptionKind<boolean>;
        readonly default: false;
        readonly description: "Follow only the first parent of each merge, so that tags on merged branches are not used.";
    };
    /** How many recent tags `describe` compares to find the nearest. Default: `10`. */
    readonly candidates: {
        readonly group: "describe";
        readonly scope: "describe";
        readonly inFile: true;
        readonly kind: OptionKind<number>;
        readonly placeholder: "n";
        readonly default: 10;
        readonly description: "How many recent tags `describe` compares to find the nearest.";
    };
    /** How many digits of the commit's id to show. `auto` is git's default, which grows with the clone. Default: `7`. */
    readonly abbrev: {
        readonly group: "version";
        readonly scope: "describe";
        readonly inFile: true;
        readonly kind: OptionKind<number | "auto">;
        readonly placeholder: "n";
        readonly default: 7;
        readonly description: "How many digits of the commit's id to show. `auto` is git's default, which grows with the clone.";
    };
    /** Mark the version when tracked files are edited: `true`, or your own suffix for `describe`. `create-tag` refuses edited files with or without this. Default: `false`. */
    readonly dirty: {
        readonly group: "first";
        readonly scope: "describe";
        readonly inFile: true;
        readonly kind: OptionKind<string | boolean>;
        readonly placeholder: "mark";
        readonly default: false;
        readonly description: "Mark the version when tracked files are edited: `true`, or your own suffix for `describe`. `create-tag` refuses edited files with or without this.";
    };
    /** Like `dirty`, but mark a work tree that cannot be checked instead of failing: `true`, or your own suffix for `describe`. Default: `false`. */
    readonly broken: {
        readonly group: "version";
        readonly scope: "describe";
        readonly inFile: true;
        readonly kind: OptionKind<string | boolean>;
        readonly placeholder: "mark";
        readonly default: false;
        readonly description: "Like `dirty`, but mark a work tree that cannot be checked instead of failing: `true`, or your own suffix for `describe`.";
    };
    /** The tag to assume when none is found, such as `v1.0.0`. Default: none. */
    readonly default: {
        readonly group: "tags";
        readonly scope: "describe";
        readonly inFile: true;
        readonly kind: OptionKind<string>;
        readonly placeholder: "tag";
        readonly description: "The tag to assume when none is found, such as `v1.0.0`.";
    };
    /** The text before the version in your tags, such as `api/` for `api/v1.2.3`. Default: detected from your tags. */
    readonly prefix: {
        readonly group: "first";
        readonly scope: "version";
        readonly inFile: true;
        readonly kind: OptionKind<string>;
        readonly otherwise: "detected from your tags";
        readonly description: "The text before the version in your tags, such as `api/` for `api/v1.2.3`.";
    };
    /** Count only the commits that touch these folders, files or git pathspecs, one a line. Default: all commits. */
    readonly paths: {
        readonly group: "version";
        readonly scope: "version";
        readonly inFile: true;
        readonly kind: OptionKind<import("./option-kinds.js").List>;
        readonly placeholder: "pathspec";
        readonly otherwise: "all commits";
        readonly description: "Count only the commits that touch these folders, files or git pathspecs, one a line.";
    };
    /** A monorepo's packages, each as its tag prefix and its paths, such as `api/ packages/api`, one a line. Add `needs: sdk` to release it whenever `sdk` is released. Default: none. */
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
        readonly description: "A monorepo's packages, each as its tag prefix and its paths, such as `api/ packages/api`, one a line. Add `needs: sdk` to release it whenever `sdk` is released.";
    };
    /** The name of one of your `packages`. The outputs are then about that package, and `create-tag` tags no other. Default: all of them. */
    readonly package: {
        readonly group: "version";
        readonly scope: "version";
        readonly kind: OptionKind<string>;
        readonly placeholder: "name";
        readonly otherwise: "all of them";
        readonly description: "The name of one of your `packages`. The outputs are then about that package, and `create-tag` tags no other.";
    };
    /** Which tag the version is based on: `reachable` for the most recent in the commit's history, `highest` for the highest earlier one on any branch. Default: `reachable`. */
    readonly base: {
        readonly group: "tags";
        readonly scope: "version";
        readonly inFile: true;
        readonly kind: OptionKind<"reachable" | "highest">;
        readonly placeholder: "rule";
        readonly default: "reachable";
        readonly description: "Which tag the version is based on: `reachable` for the most recent in the commit's history, `highest` for the highest earlier one on any branch.";
    };
    /** The versions that this branch releases, such as `'2.3'` for 2.3.x. `auto` takes them from a branch name such as `release/2.3`, and `false` turns that off. Default: `auto`. */
    readonly releaseLine: {
        readonly group: "release";
        readonly scope: "version";
        readonly inFile: true;
        readonly kind: OptionKind<string | false>;
        readonly placeholder: "line";
        readonly default: "auto";
        readonly description: "The versions that this branch releases, such as `'2.3'` for 2.3.x. `auto` takes them from a branch name such as `release/2.3`, and `false` turns that off.";
    };
    /** The lowest version that the next release may have, such as `'3.2'`. Default: none. */
    readonly minimum: {
        readonly group: "version";
        readonly scope: "version";
        readonly inFile: true;
        readonly kind: OptionKind<string>;
        readonly placeholder: "version";
        readonly description: "The lowest version that the next release may have, such as `'3.2'`.";
    };
    /** How to choose the next version. `patch`, `minor` and `major` raise that number and do not read the commits. `auto` reads Conventional Commits. `release` does too, and turns a pre-release into a release. `calendar` uses the date. Default: `patch`. */
    readonly bump: {
        readonly group: "first";
        readonly scope: "version";
        readonly inFile: true;
        readonly kind: OptionKind<"auto" | "major" | "minor" | "patch" | "release" | "calendar">;
        readonly placeholder: "kind";
        readonly default: "patch";
        readonly description: "How to choose the next version. `patch`, `minor` and `major` raise that number and do not read the commits. `auto` reads Conventional Commits. `release` does too, and turns a pre-release into a release. `calendar` uses the date.";
    };
    /** The date pattern for `bump: calendar`, such as `YYYY.0M.0D`. Its parts are `YYYY`, `YY`, `MM`, `0M`, `DD`, `0D`, and `N` for a counter from 0. Default: year.month.counter. */
    readonly calendar: {
        readonly group: "release";
        readonly scope: "version";
        readonly inFile: true;
        readonly kind: OptionKind<string>;
        readonly placeholder: "pattern";
        readonly otherwise: "year.month.counter";
        readonly description: "The date pattern for `bump: calendar`, such as `YYYY.0M.0D`. Its parts are `YYYY`, `YY`, `MM`, `0M`, `DD`, `0D`, and `N` for a counter from 0.";
    };
    /** Your own rules for the bump that a commit asks for, such as `refactor = patch` or `label:breaking = major`, one a line. Default: none. */
    readonly bumpRules: {
        readonly group: "release";
        readonly scope: "version";
        readonly inFile: true;
        readonly kind: OptionKind<import("./option-kinds.js").List>;
        readonly placeholder: "rule";
        readonly description: "Your own rules for the bump that a commit asks for, such as `refactor = patch` or `label:breaking = major`, one a line.";
    };
    /** Write release notes to the output `notes`. Default: `false`. */
    readonly notes: {
        readonly group: "release";
        readonly scope: "version";
        readonly inFile: true;
        readonly kind: OptionKind<boolean>;
        readonly default: false;
        readonly description: "Write release notes to the output `notes`.";
    };
    /** Make the next version a pre-release with this label: `rc` gives `1.3.0-rc.0`. Default: none. */
    readonly prerelease: {
        readonly group: "release";
        readonly scope: "version";
        readonly inFile: true;
        readonly kind: OptionKind<string>;
        readonly placeholder: "label";
        readonly description: "Make the next version a pre-release with this label: `rc` gives `1.3.0-rc.0`.";
    };
    /** A word to add to the versions of untagged commits, to tell branches apart. `auto` gives `pr-12` for a pull request, or the branch's name. Default: none. */
    readonly label: {
        readonly group: "version";
        readonly scope: "version";
        readonly inFile: true;
        readonly kind: OptionKind<string>;
        readonly description: "A word to add to the versions of untagged commits, to tell branches apart. `auto` gives `pr-12` for a pull request, or the branch's name.";
    };
    /** Count all commits in the history, for the output `commit-count`. This downloads them all. Default: `false`. */
    readonly countCommits: {
        readonly group: "version";
        readonly scope: "version";
        readonly inFile: true;
        readonly kind: OptionKind<boolean>;
        readonly default: false;
        readonly description: "Count all commits in the history, for the output `commit-count`. This downloads them all.";
    };
    /** A template for the output `formatted`, with names of outputs in braces, such as `app-{slug}-linux`. Default: none. */
    readonly format: {
        readonly group: "first";
        readonly scope: "version";
        readonly inFile: true;
        readonly kind: OptionKind<string>;
        readonly placeholder: "template";
        readonly description: "A template for the output `formatted`, with names of outputs in braces, such as `app-{slug}-linux`.";
    };
    /** Image names to put before each tag in `docker-tags`, such as `ghcr.io/acme/app`, one a line. Default: none. */
    readonly images: {
        readonly group: "outputs";
        readonly scope: "version";
        readonly inFile: true;
        readonly kind: OptionKind<import("./option-kinds.js").List>;
        readonly placeholder: "name";
        readonly description: "Image names to put before each tag in `docker-tags`, such as `ghcr.io/acme/app`, one a line.";
    };
    /** Files that must state the version of the commit's tag, or of the tag to be created, such as `package.json`, one a line. A line may add a template: `about.py: version = "{version}"`. Default: none. */
    readonly checkFiles: {
        readonly group: "release";
        readonly scope: "version";
        readonly inFile: true;
        readonly kind: OptionKind<import("./option-kinds.js").List>;
        readonly placeholder: "file";
        readonly description: "Files that must state the version of the commit's tag, or of the tag to be created, such as `package.json`, one a line. A line may add a template: `about.py: version = \"{version}\"`.";
    };
    /** Create `next-tag` on the server. On GitHub, needs `permissions: contents: write`. Default: `false`. */
    readonly createTag: {
        readonly group: "first";
        readonly scope: "version";
        readonly kind: OptionKind<boolean>;
        readonly default: false;
        readonly description: "Create `next-tag` on the server. On GitHub, needs `permissions: contents: write`.";
    };
    /** Let `create-tag` decide and check as usual, and create nothing. Needs only read access. Default: `false`. */
    readonly dryRun: {
        readonly group: "release";
        readonly scope: "version";
        readonly kind: OptionKind<boolean>;
        readonly default: false;
        readonly description: "Let `create-tag` decide and check as usual, and create nothing. Needs only read access.";
    };
    /** A message for the created tag, which makes it an annotated tag. Default: none. */
    readonly tagMessage: {
        readonly group: "release";
        readonly scope: "version";
        readonly inFile: true;
        readonly kind: OptionKind<string>;
        readonly description: "A message for the created tag, which makes it an annotated tag.";
    };
    /** The key that signs the created tag: an OpenSSH private key, or the id or fingerprint of a GPG key in the runner's keyring. Needs `tagger`. Default: `MILEPOST_SIGNING_KEY`. */
    readonly signingKey: {
        readonly group: "release";
        readonly scope: "version";
        readonly kind: OptionKind<string>;
        readonly otherwise: "`MILEPOST_SIGNING_KEY`";
        readonly description: "The key that signs the created tag: an OpenSSH private key, or the id or fingerprint of a GPG key in the runner's keyring. Needs `tagger`.";
    };
    /** The created tag's author, as `Name <email>`. Default: none. */
    readonly tagger: {
        readonly group: "release";
        readonly scope: "version";
        readonly kind: OptionKind<string>;
        readonly placeholder: "person";
        readonly description: "The created tag's author, as `Name <email>`.";
    };
    /** Fail unless the tag that the version is based on has a valid signature. GitHub checks it, unless you give `allowed-signers`. Default: `false`. */
    readonly verifyTag: {
        readonly group: "release";
        readonly scope: "version";
        readonly kind: OptionKind<boolean>;
        readonly default: false;
        readonly description: "Fail unless the tag that the version is based on has a valid signature. GitHub checks it, unless you give `allowed-signers`.";
    };
    /** The SSH keys that `verify-tag` accepts, as the text of an OpenSSH allowed-signers file. This works on any host. Default: none. */
    readonly allowedSigners: {
        readonly group: "release";
        readonly scope: "version";
        readonly kind: OptionKind<string>;
        readonly description: "The SSH keys that `verify-tag` accepts, as the text of an OpenSSH allowed-signers file. This works on any host.";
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
