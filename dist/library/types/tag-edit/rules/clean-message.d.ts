export declare const CLEANUP_MODES: readonly ["strip", "whitespace", "verbatim"];
export type Cleanup = (typeof CLEANUP_MODES)[number];
/** `whitespace` drops blanks at the ends of lines and spare empty lines; `strip` drops comments too. */
export declare function cleanMessage(text: string, mode: Cleanup, commentMark: string): string;
/** What the editor shows for a new tag. It is git's text, because only `strip` keeps it out of the object. */
export declare function messageTemplate(name: string, mode: Cleanup, commentMark: string): string;
