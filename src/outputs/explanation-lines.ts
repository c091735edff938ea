import type { Download } from '../options/options.js'
import { byteSize, counted, quote } from '../text/printable.js'
import type { Explanation } from './report.js'

/** How many passed-over tags a log or a summary lists. */
export const MOST_LISTED = 20

/** An explanation as sentences, for a log or a terminal. */
export function explanationLines({ reasons, passedOver, download }: Explanation): string[] {
  const unlisted = passedOver.length - MOST_LISTED
  return [
    ...reasons,
    ...passedOver.slice(0, MOST_LISTED).map(({ tag, reason }) => `Passed over ${quote(tag)}: ${reason}.`),
    ...(unlisted > 0 ? [`Passed over ${counted(unlisted, 'more tag')}.`] : []),
    downloadLine(download)
  ]
}

export function downloadLine({ requests, bytes }: Download): string {
  return requests === 0
    ? 'Nothing was downloaded.'
    : `Downloaded ${byteSize(bytes)} in ${counted(requests, 'request')}.`
}
