import type * as Tagging from './tagging.js'

/** Signatures and the means to write to a server are loaded only by a run that creates or verifies tags. */
export function loadTagging(): Promise<typeof Tagging> {
  return import('./tagging.js')
}
