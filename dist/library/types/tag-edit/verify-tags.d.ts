import type { CallerOptions } from '../options/options.js';
/** The flags of `git tag --verify`. */
export interface VerifyTagsOptions extends CallerOptions {
    /** A folder in the repository. */
    path?: string;
    names: string[];
    /** A template such as `%(tag)`, which is printed for each good tag in place of its text. */
    format?: string;
}
export interface VerifiedTag {
    name: string;
    isVerified: boolean;
    /** What git prints on standard output for the tag, with its last newline. */
    output: string;
    /** Whole lines for standard error: who signed, or what is wrong. */
    report: string;
}
/** `git tag --verify`. It asks no remote, and changes nothing in the repository. */
export declare function verifyTags({ names, format, ...options }: VerifyTagsOptions): Promise<VerifiedTag[]>;
