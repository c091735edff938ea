// These commands load on demand, through this file, so that the usual ones start more quickly.
export { initCommand } from './init-command.js'
export { nameRevCommand } from './name-rev-command.js'
export { tagCommand } from './tag-command.js'
