import type { INPUTS, Scope } from './inputs.js';
import { type OptionKind } from './option-kinds.js';
type Rows = typeof INPUTS;
type ValueOfKind<Kind> = Kind extends OptionKind<infer Value> ? Value : never;
type ValueOf<Key extends keyof Rows> = ValueOfKind<Rows[Key]['kind']>;
/** The options' types, from the kinds that check them at run time. */
type OptionsOf<Kinds> = {
    [Key in keyof Kinds]?: ValueOfKind<Kinds[Key]>;
};
export type InputsOf<S extends Scope> = {
    -readonly [Key in keyof Rows as Rows[Key]['scope'] extends S ? Key : never]?: ValueOf<Key>;
};
/** The inputs that always have a value once the defaults are in. */
export type Defaulted = {
    [Key in keyof Rows as Rows[Key] extends {
        default: unknown;
    } ? Key : never]: ValueOf<Key>;
};
export type FetchMode = ValueOf<'fetch'>;
/** A line for the user's log. Its text may cite tag names and inputs. */
export interface Notice {
    level: 'info' | 'warning';
    text: string;
}
export interface Progress {
    /** Counts the fetches from 1. */
    round: number;
    /** Such as "history back to 2026-03-01". */
    what: string;
    /** Downloaded so far, in all rounds. */
    bytes: number;
    /** The commits of the downloads that have finished, in all rounds. */
    commits: number;
    isRoundDone: boolean;
}
export interface Download {
    requests: number;
    bytes: number;
}
/** What a program may give besides inputs. */
export declare const CALLER_OPTIONS: {
    /** As git's `--git-dir`. */
    gitDir: OptionKind<string>;
    /** As git's `--work-tree`. */
    workTree: OptionKind<string>;
    /** Read in place of `process.env`. */
    env: OptionKind<Readonly<Record<string, string | undefined>>>;
    onNotice: OptionKind<(notice: Notice) => void>;
    onProgress: OptionKind<(progress: Progress) => void>;
    /** Called about once a second while a server is silent, and before each pause between attempts. */
    onWait: OptionKind<(text: string) => void>;
};
/** Where the repository is, and how missing history may be fetched. */
export interface SourceOptions extends OptionsOf<typeof CALLER_OPTIONS>, InputsOf<'source'> {
}
/** The flags of `git describe`, with git's defaults. */
export interface DescribeOptions extends SourceOptions, InputsOf<'describe'> {
}
/** The Action's inputs, with its defaults. */
export interface VersionOptions extends DescribeOptions, InputsOf<'version'> {
}
export declare const TAG_FLAGS: {
    patterns: OptionKind<import("./option-kinds.js").List>;
    pointsAt: OptionKind<import("./option-kinds.js").List>;
    contains: OptionKind<import("./option-kinds.js").List>;
    noContains: OptionKind<import("./option-kinds.js").List>;
    merged: OptionKind<import("./option-kinds.js").List>;
    noMerged: OptionKind<import("./option-kinds.js").List>;
    /** Keys such as `-version:refname`; the last one decides first. Default: git's tag.sort. */
    sort: OptionKind<import("./option-kinds.js").List>;
    ignoreCase: OptionKind<boolean>;
    /** Also read each tag's message. */
    messages: OptionKind<boolean>;
    /** A template such as `%(refname:short) %(creatordate:short)`, for each tag's `formatted`. */
    format: OptionKind<string>;
    /** Whether `%(color:...)` in `format` gives escape sequences. Default: false. */
    color: OptionKind<boolean>;
};
/** The flags of `git tag --list`. Each filter takes revisions. */
export interface TagOptions extends SourceOptions, OptionsOf<typeof TAG_FLAGS> {
}
export declare const NAME_REV_FLAGS: {
    revisions: OptionKind<import("./option-kinds.js").List>;
    /** Every commit that has a name, in place of `revisions`. */
    all: OptionKind<boolean>;
    /** Name after tags only. */
    tags: OptionKind<boolean>;
    /** Patterns for the refs to use, and those not to. */
    refs: OptionKind<import("./option-kinds.js").List>;
    exclude: OptionKind<import("./option-kinds.js").List>;
    /** With `tags`, leave `tags/` out of names. In `annotate`, put the name in place of the id. */
    nameOnly: OptionKind<boolean>;
    /** Fail for a revision that has no name, or with `always` give its short id. */
    noUndefined: OptionKind<boolean>;
    always: OptionKind<boolean>;
};
/** The flags of `git name-rev`. */
export interface NameRevOptions extends SourceOptions, OptionsOf<typeof NAME_REV_FLAGS> {
}
/** The name of an option or an output as the Action and the command spell it. */
export declare function kebabCase(key: string): string;
export {};
