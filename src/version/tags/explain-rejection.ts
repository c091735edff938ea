import { quote } from '../../text/printable.js'
import type { Rejection } from './version-tags.js'

const FIXED_REASONS = {
  unmatched: 'it fits no match pattern',
  excluded: 'it fits an exclude pattern',
  lightweight: 'it is lightweight, and tags is false',
  'no-version': 'it is not a version',
  underscores: 'it has underscores, and the version tags have dots',
  hyphens: 'it is a date with hyphens, and the version tags have dots',
  'one-number': 'it is one number, and there are longer version tags'
}

/** A clause about the tag, such as "it fits an exclude pattern". */
export function explainRejection(rejection: Rejection): string {
  if (rejection.kind === 'lacks-prefix') return `it lacks the prefix ${quote(rejection.prefix)}`
  if (rejection.kind !== 'other-prefix') return FIXED_REASONS[rejection.kind]
  const { own, prefix } = rejection
  return `its prefix is ${quote(own)}, and prefix is ${prefix ? quote(prefix) : 'not set'}`
}
