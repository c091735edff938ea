import { type CreateTagOptions } from './edit-options.js';
export interface CreatedTag {
    name: string;
    /** The id that the ref points at: the tag object's, or for a lightweight tag the target's. */
    id: string;
    target: string;
    /** The short id that the ref pointed at before, if `force` has changed it. */
    was?: string;
}
/** Creates a tag in the local repository, as `git tag` does. */
export declare function createTag(options: CreateTagOptions): Promise<CreatedTag>;
