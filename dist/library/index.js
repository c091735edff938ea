export { MilepostError, annotate, createTag, deleteTags, describe, nameRev, tag, verifyTags, version } from './index.cjs'
