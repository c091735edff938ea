import type { LocalOptions } from './edit-options.js';
export interface DeletedTag {
    name: string;
    /** The id that the tag had, abbreviated as git prints it. Absent if there was no such tag. */
    was?: string;
}
/** As `git tag --delete`. If one of the tags is locked or is named twice, none is deleted. */
export declare function deleteTags(options: LocalOptions & {
    names: readonly string[];
}): Promise<DeletedTag[]>;
