export { describe, MilepostError, tag, version } from './index.cjs'
