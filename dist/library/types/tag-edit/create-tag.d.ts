import { type CreateTagOptions } from './edit-options.js';
export interface CreatedTag {
    name: string;
    /** What the ref holds: the tag object, or for a lightweight tag the target. */
    id: string;
    target: string;
    /** The short id that the ref held, if `force` has changed it. */
    was?: string;
}
/** Creates a tag in the local repository, as `git tag` does. */
export declare function createTag(options: CreateTagOptions): Promise<CreatedTag>;
