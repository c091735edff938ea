export { createTag, verifyBase } from './github-tags.js'
export { refuseUnfit } from './refuse-unfit.js'
