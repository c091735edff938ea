/** Asked for in one place, so that the bundle holds it once. */
export const loadNameRev = (): Promise<typeof import('./name-from-above.js')> =>
  import('./name-from-above.js')
