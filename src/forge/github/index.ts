// The clients of the API load on demand, through this file.
export { PullsApi } from './pulls-api.js'
export { TagsApi } from './tags-api.js'
