import { MilepostError } from '../../errors/milepost-error.js'
import { quote } from '../../text/printable.js'
import type { Config } from './config.js'
import type { ObjectStore } from './objects/object-store.js'

export const USUAL_DIGITS = 7
export const FEWEST_DIGITS = 4

/** The id's first `digits` digits, and more if another object in the store begins the same. 0 gives the whole id. */
export function abbreviate(objects: ObjectStore, id: string, digits: number): string {
  if (digits === 0) return id
  let length = Math.max(digits, FEWEST_DIGITS)
  for (const other of objects.startingWith(id.slice(0, length))) {
    while (other !== id && other.startsWith(id.slice(0, length))) length++
  }
  return id.slice(0, length)
}

/** Git's default: core.abbrev, or else enough digits to make a collision among the packed objects unlikely. */
export function automaticDigits(objects: ObjectStore, config: Config | undefined): number {
  const setting = config?.text('core.abbrev')?.toLowerCase() ?? 'auto'
  if (setting === 'auto') return Math.max(USUAL_DIGITS, Math.ceil((32 - Math.clz32(objects.packedCount)) / 2))
  if (/^(false|no|off|)$/.test(setting)) return objects.hash.digits
  if (/^\d+$/.test(setting) && Number(setting) >= FEWEST_DIGITS) return Number(setting)
  const remedy = `Set core.abbrev to auto, no, or a number from ${FEWEST_DIGITS} up.`
  throw new MilepostError('bad-input', `abbrev length out of range: ${quote(setting)}`, remedy)
}
