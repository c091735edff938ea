import type { VerifyTagsOptions } from './edit-options.js';
export interface VerifiedTag {
    name: string;
    isVerified: boolean;
    /** What git prints on standard output for the tag, with its last newline. */
    output: string;
    /** Whole lines for standard error: who signed, or what is wrong. */
    report: string;
}
/** `git tag --verify`. It asks no remote, and changes nothing in the repository. */
export declare function verifyTags({ names, format, ...options }: VerifyTagsOptions & {
    names: readonly string[];
}): Promise<VerifiedTag[]>;
