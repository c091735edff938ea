export interface NamedRevision {
    /** As it was given; with `all`, the id. */
    revision: string;
    id: string;
    /** Such as `tags/v1.0~3^2`. Null where git says `undefined`. */
    name: string | null;
}
