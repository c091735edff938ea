export interface ListedTag {
    name: string;
    /** The id of the tag object, or for a lightweight tag the same as `target`. */
    id: string;
    /** The id of what the tag finally points at. */
    target: string;
    /** With `messages`: the tag's, or for a lightweight tag the commit's. */
    message?: string;
    /** With `format`: the template, filled in. */
    formatted?: string;
}
