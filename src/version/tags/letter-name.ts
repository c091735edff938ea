import type { VersionName } from './tag-name.js'
import { parseVersion } from './version.js'

/** The letters a to z, and then za to zz. */
export const LETTERS = /(?<=\d[._]\d+)z?[a-z]$/

/** Reads `3.7c` as the third post-release of 3.7. `read` takes apart the name without its letters. */
export function asLetterRelease(
  name: string,
  read: (name: string) => VersionName | undefined
): VersionName | undefined {
  const letters = LETTERS.exec(name)?.[0]
  const parts = letters && read(name.slice(0, -letters.length))
  if (!parts || parts.version.suffixText) return undefined
  const { written, separator } = parts.version
  const place = [...letters].reduce((sum, letter) => sum + parseInt(letter, 36) - 9, 0)
  const version = parseVersion(`${written.join(separator)}.post${place}`)
  return version && { ...parts, version: { ...version, suffixText: letters } }
}
