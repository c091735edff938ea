import { constants } from 'node:os'
import { messageOf, MilepostError } from './milepost-error.js'

/** The cause in ordinary words, and the remedy, for each of the system's codes that we can explain. */
const CAUSES: Readonly<Record<string, [cause: string, remedy: string] | undefined>> = {
  ENOSPC: ['the disk is full', 'Free some space, and try again.'],
  EDQUOT: ['the disk is full, as your quota is used up', 'Free some space, and try again.'],
  EFBIG: ['the file would be larger than the system allows', 'Raise the limit that `ulimit -f` shows.'],
  EROFS: ['the file system is read-only', 'Mount it for writing, or work in a copy.'],
  EACCES: ['the file or its folder is read-only for this user', 'Check its owner and permissions.'],
  EPERM: ['the file or its folder is read-only for this user', 'Check its owner and permissions.']
}

/**
 * Builds the error for a failed write. `what` follows "cannot", as in "write the tag object". A MilepostError is
 * returned as it is.
 */
export function writeFailure(what: string, error: unknown): MilepostError {
  if (error instanceof MilepostError) return error
  const { code = '', errno } = (error ?? {}) as NodeJS.ErrnoException
  // Node has no name for EDQUOT (quota exceeded), so that error is recognised by its number.
  const known = CAUSES[errno === -constants.errno.EDQUOT ? 'EDQUOT' : code]
  const [cause, remedy] = known ?? ['', 'Check the permissions and the free space.']
  const detail = cause ? `${cause} (${messageOf(error)})` : messageOf(error)
  return new MilepostError('cannot-write', `cannot ${what}: ${detail}`, remedy)
}

/** Runs `write`, and explains a failure of it. */
export function writing(what: string, write: () => void): void {
  try {
    write()
  } catch (error) {
    throw writeFailure(what, error)
  }
}
