/** All that reads commit messages, as one part that loads on demand. */
export function loadLog(): Promise<typeof import('./log.js')> {
  return import('./log.js')
}
