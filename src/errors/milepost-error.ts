/** Why a call failed. Codes are stable; messages may be reworded. */
export type ErrorCode =
  | 'bad-input'
  | 'no-repository'
  | 'unknown-revision'
  | 'no-tag'
  | 'incomplete-history'
  | 'damaged'
  | 'unsupported'
  | 'undecidable'
  | 'access-denied'
  | 'network'
  | 'limit'
  | 'cannot-write'
  | 'tag-refused'
  | 'unverified'
  | 'version-mismatch'

/** Every failure that milepost foresees. */
export class MilepostError extends Error {
  // The bundle shortens the names of classes.
  static override readonly name: string = 'MilepostError'
  override readonly name: string = 'MilepostError'

  constructor(
    readonly code: ErrorCode,
    /** What went wrong, in git's words where git has some. */
    readonly problem: string,
    /** What to do about it. */
    readonly remedy: string = ''
  ) {
    super(remedy ? `${problem}${problem.endsWith('.') ? '' : '.'} ${remedy}` : problem)
  }

  /** The same failure, with a sentence before its remedy. */
  withHint(hint: string): MilepostError {
    return hint ? new MilepostError(this.code, this.problem, `${hint} ${this.remedy}`.trim()) : this
  }
}

export function damaged(problem: string): MilepostError {
  return new MilepostError('damaged', problem, 'Run `git fsck`, or check the repository out afresh.')
}

export function hasCode(error: unknown, ...codes: ErrorCode[]): error is MilepostError {
  return error instanceof MilepostError && codes.includes(error.code)
}

/** Runs `check`, and adds the hint to its error if it refuses an input. */
export function hintOnBadInput<Result>(hint: string, check: () => Result): Result {
  try {
    return check()
  } catch (error) {
    throw hasCode(error, 'bad-input') ? error.withHint(hint) : error
  }
}

/** Wraps an unforeseen error, so that the Action and the command never show a stack trace. */
export function asMilepostError(error: unknown): MilepostError {
  if (error instanceof MilepostError) return error
  return new MilepostError(
    'unsupported',
    `unexpected failure: ${messageOf(error)}`,
    'Please report this to milepost.'
  )
}

export function messageOf(error: unknown): string {
  return (error as Error | undefined)?.message || String(error)
}

/** A failure that git meets while it reads an option's value, and so reports as a usage error, with 129. */
export class BadArgument extends MilepostError {
  constructor({ code, problem, remedy }: Pick<MilepostError, 'code' | 'problem' | 'remedy'>) {
    super(code, problem, remedy)
  }
}
