export { nameByContaining } from './name-by-containing.js'
export { annotateIds, nameEach } from './name-rev.js'
