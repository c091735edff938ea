import { type List, type OptionKind } from '../../options/option-kinds.js';
import type { SourceOptions } from '../../options/options.js';
import { type Cleanup } from './clean-message.js';
/** Where the repository is. No remote is contacted. */
export type LocalOptions = Pick<SourceOptions, 'path' | 'gitDir' | 'workTree' | 'env' | 'onNotice'>;
/** The flags with which `git tag` creates a tag. */
export interface CreateTagOptions extends LocalOptions {
    name: string;
    /** Any revision. Default: HEAD. */
    object?: string | undefined;
    /** Makes the tag annotated. Several are joined as paragraphs. */
    message?: List | undefined;
    annotate?: boolean | undefined;
    /** Opens the user's editor on an annotated tag's message. */
    edit?: boolean | undefined;
    /** Default: strip. */
    cleanup?: Cleanup | undefined;
    /** Default: git's tag.gpgSign. */
    sign?: boolean | undefined;
    /** Signs with this key in place of git's user.signingKey. */
    localUser?: string | undefined;
    /** Replaces a tag of that name. */
    force?: boolean | undefined;
    createReflog?: boolean | undefined;
}
export interface DeleteTagsOptions extends LocalOptions {
    names: List;
}
export interface VerifyTagsOptions extends DeleteTagsOptions {
    /** A template such as `%(tag)`, for each good tag's `output`. */
    format?: string;
}
export declare const LOCAL_KINDS: Record<keyof LocalOptions, OptionKind>;
export declare const CREATE_KINDS: Record<keyof CreateTagOptions, OptionKind>;
export declare const DELETE_KINDS: Record<keyof DeleteTagsOptions, OptionKind>;
export declare const VERIFY_KINDS: Record<keyof VerifyTagsOptions, OptionKind>;
/** Checks the options, and returns their names as a list. */
export declare function checkedNames(options: Partial<DeleteTagsOptions> | undefined, kinds: Record<string, OptionKind>): string[];
