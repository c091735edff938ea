// What most runs do not use. Each part is asked for in one place, so that the bundle holds it once.

export const loadLog = (): Promise<typeof import('./log.js')> => import('./log.js')
export const loadTagging = (): Promise<typeof import('./tagging.js')> => import('./tagging.js')
export const loadFileChecks = (): Promise<typeof import('./check-files.js')> => import('./check-files.js')
