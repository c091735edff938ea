/** Why a call failed. Codes are stable; messages may be reworded. */
export type ErrorCode = 'bad-input' | 'no-repository' | 'unknown-revision' | 'no-tag' | 'incomplete-history' | 'damaged' | 'unsupported' | 'undecidable' | 'access-denied' | 'network' | 'limit' | 'cannot-write' | 'tag-refused' | 'unverified' | 'version-mismatch';
/** Every failure that milepost foresees. */
export declare class MilepostError extends Error {
    readonly code: ErrorCode;
    /** What went wrong, in git's words where git has some. */
    readonly problem: string;
    /** What to do about it. */
    readonly remedy: string;
    static readonly name: string;
    readonly name: string;
    constructor(code: ErrorCode, 
    /** What went wrong, in git's words where git has some. */
    problem: string, 
    /** What to do about it. */
    remedy?: string);
    /** The same failure, with a sentence before its remedy. */
    withHint(hint: string): MilepostError;
}
export declare function damaged(problem: string): MilepostError;
export declare function hasCode(error: unknown, ...codes: ErrorCode[]): error is MilepostError;
/** Runs `check`, and adds the hint to its error if it refuses an input. */
export declare function hintOnBadInput<Result>(hint: string, check: () => Result): Result;
/** Wraps an unforeseen error, so that the Action and the command never show a stack trace. */
export declare function asMilepostError(error: unknown): MilepostError;
export declare function messageOf(error: unknown): string;
/** A failure that git meets while it reads an option's value, and so reports as a usage error, with 129. */
export declare class BadArgument extends MilepostError {
    constructor({ code, problem, remedy }: Pick<MilepostError, 'code' | 'problem' | 'remedy'>);
}
