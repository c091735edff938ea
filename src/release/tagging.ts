// What only a run that creates or verifies tags needs.
export { Releaser } from './releaser.js'
export { verifyBase } from './verify-base.js'
