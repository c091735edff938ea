import type { INPUTS, Scope } from './inputs.js';
import type { List, OptionKind } from './option-kinds.js';
type Rows = typeof INPUTS;
type ValueOf<Key extends keyof Rows> = Rows[Key]['kind'] extends OptionKind<infer Value> ? Value : never;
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
export interface CallerOptions {
    /** As git's `--git-dir`. */
    gitDir?: string;
    /** As git's `--work-tree`. */
    workTree?: string;
    /** Read in place of `process.env`. */
    env?: Readonly<Record<string, string | undefined>>;
    onNotice?: (notice: Notice) => void;
    onProgress?: (progress: Progress) => void;
    /** Called about once a second while a server is silent, and before each pause between attempts. */
    onWait?: (text: string) => void;
}
/** Where the repository is, and how missing history may be fetched. */
export interface SourceOptions extends CallerOptions, InputsOf<'source'> {
}
/** The flags of `git describe`, with git's defaults. */
export interface DescribeOptions extends SourceOptions, InputsOf<'describe'> {
}
/** The Action's inputs, with its defaults. */
export interface VersionOptions extends DescribeOptions, InputsOf<'version'> {
}
/** The flags of `git tag --list`. Each filter takes revisions. */
export interface TagOptions extends SourceOptions {
    patterns?: List;
    pointsAt?: List;
    contains?: List;
    noContains?: List;
    merged?: List;
    noMerged?: List;
    /** Keys such as `-version:refname`; the last one decides first. Default: git's tag.sort. */
    sort?: List;
    ignoreCase?: boolean;
    /** Also read each tag's message. */
    messages?: boolean;
    /** A template such as `%(refname:short) %(creatordate:short)`, for each tag's `formatted`. */
    format?: string;
    /** Whether `%(color:...)` in `format` gives escape sequences. Default: false. */
    color?: boolean;
}
/** The flags of `git name-rev`. */
export interface NameRevOptions extends SourceOptions {
    revisions?: List;
    /** Every commit that has a name, in place of `revisions`. */
    all?: boolean;
    /** Name after tags only. */
    tags?: boolean;
    /** Patterns for the refs to use, and those not to. */
    refs?: List;
    exclude?: List;
    /** With `tags`, leave `tags/` out of names. In `annotate`, put the name in place of the id. */
    nameOnly?: boolean;
    /** Fail for a revision that has no name, or with `always` give its short id. */
    noUndefined?: boolean;
    always?: boolean;
}
/** The name of an option or an output as the Action and the command spell it. */
export declare function kebabCase(key: string): string;
export {};
