// Signatures, manifests and the means to write to a server load on demand, through this file.
export { readTagStyle, trySigning } from './draft-tag.js'
export { publishTags, rehearse } from './publish-tags.js'
export { checkDecisions, checkRelease, decideTags, leftToOtherRun } from './read-decisions.js'
