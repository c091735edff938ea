import { MilepostError } from '../errors/milepost-error.js';
/** One text, or several. */
export type List = string | readonly string[];
/** A kind of option value: how it is parsed from text, and which values a program may pass. */
export interface OptionKind<Value = unknown> {
    allowed: string;
    /** All its values, if they are a few words. */
    choices?: readonly string[];
    /** Text that it cannot read is returned as it is, for `accepts` to refuse. */
    read(text: string): unknown;
    accepts(value: unknown): value is Value;
}
export declare function choice<Choice extends string>(...choices: Choice[]): OptionKind<Choice>;
export declare const TEXT: OptionKind<string>;
export declare const NAME: OptionKind<string>;
export declare const LABEL: OptionKind<string>;
export declare const NUMBERS: OptionKind<string>;
/**
 * Accepts only patterns whose versions rise with the date. So the year comes before the month and the day, and a field
 * with no dot before it must be padded with zeros.
 */
export declare const CALENDAR: OptionKind<string>;
export declare const WORDS: OptionKind<string>;
export declare const PERSON: OptionKind<string>;
/** Never shown in an error, and never taken from a command line. */
export declare const SECRET: OptionKind<string>;
export declare const VARIABLE_PREFIX: OptionKind<string>;
export declare const FLAG: OptionKind<boolean>;
export declare const LIST: OptionKind<List>;
/** A list that keeps its blank lines, so that an error can give the right line number. */
export declare const LINES: OptionKind<List>;
/** Packages by name. Each has the tags' prefix, and may have other options of its own, such as `minimum`. */
export type PackageMap = Readonly<Record<string, {
    prefix: string;
    paths?: List;
    needs?: List;
    [option: string]: unknown;
}>>;
export declare const PACKAGES: OptionKind<List | PackageMap>;
export declare const MARK: OptionKind<boolean | string>;
export declare const FILE_OR_NONE: OptionKind<string | false>;
export declare const LINE: OptionKind<string | false>;
export declare const COUNT: OptionKind<number>;
export declare const DIGITS: OptionKind<number | 'auto'>;
/** A value that no text can give, such as a callback. */
export declare function programOnly<Value>(type: 'object' | 'function'): OptionKind<Value>;
export declare function isRecord(value: unknown): value is Record<string, unknown>;
export declare function takesList(kind: OptionKind): boolean;
export declare function listOf(list: List | undefined): readonly string[];
export declare function badValue(name: string, value: string, allowed: string): MilepostError;
