export { stepFromLog } from './read-log.js'
export { parseBumpRules } from './rules/bump-rules.js'
export { writeNotes } from './write-notes.js'
