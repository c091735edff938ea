export interface NamedRevision {
    /** The revision as it was given, or with `all` the commit's id. */
    revision: string;
    id: string;
    /** Such as `tags/v1.0~3^2`. Null where git says `undefined`. */
    name: string | null;
}
