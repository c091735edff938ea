// Signatures, manifests and the means to write to a server load on demand, through this file.
export { checkFiles } from '../manifests/check-files.js'
export { fileReaders } from '../manifests/read-files.js'
export { addressToPublish } from './create-tag.js'
export { readTagStyle, trySigning } from './draft-tag.js'
export { asDryRun, publishTags, rehearse } from './publish-tags.js'
export { asDecided, checkDecisions, checkRelease, decideTags, leftToOtherRun } from './read-decisions.js'
