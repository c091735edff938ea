export declare const CLEANUP_MODES: readonly ["strip", "whitespace", "verbatim"];
export type Cleanup = (typeof CLEANUP_MODES)[number];
/** `whitespace` drops blanks at the ends of lines and spare empty lines; `strip` drops comments too. */
export declare function cleanMessage(text: string, mode: Cleanup, commentMark: string): string;
/**
 * What the editor shows for a new tag. It must be exactly git's text, because it becomes part of the tag's message in
 * every mode but `strip`.
 */
export declare function messageTemplate(name: string, mode: Cleanup, commentMark: string): string;
