// What only a run that creates tags, verifies them or checks files needs.
export { checkOutline } from './check-outline.js'
export { Releaser } from './releaser.js'
