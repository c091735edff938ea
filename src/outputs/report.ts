import type { Download, Notice } from '../options/options.js'
import type { Outputs } from '../options/outputs.js'

/** Why the version is what it is. */
export interface Explanation {
  /** Sentences on the base, the bump, and why `describe` may rest on another tag. */
  reasons: string[]
  /** The tags at least as near as the base that were not taken. */
  passedOver: { tag: string; reason: string }[]
  download: Download
  notices: Notice[]
}

export interface VersionReport extends Outputs {
  explanation: Explanation
}
