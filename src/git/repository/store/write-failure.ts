import { messageOf, MilepostError } from '../../../errors/milepost-error.js'

/** Turns an error of the file system into our own. */
export function writeFailure(action: string, error: unknown): MilepostError {
  if (error instanceof MilepostError) return error
  const remedy = "Check the repository's permissions and the free space."
  return new MilepostError('cannot-write', `cannot ${action}: ${messageOf(error)}`, remedy)
}
