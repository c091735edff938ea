export { createTag } from './create-tag.js'
export { readTagStyle } from './draft-tag.js'
export { refuseUnfit } from './refuse-unfit.js'
export { verifyBase } from './verify-base.js'
