import type * as Tagging from './tagging.js'

/** Signatures, manifests and the means to write to a server are loaded only by a run that needs one of them. */
export function loadTagging(): Promise<typeof Tagging> {
  return import('./tagging.js')
}
