import { MilepostError } from './milepost-error.js'

/** A failure that git meets while it reads an option's value, and so reports as a usage error, with 129. */
export class BadArgument extends MilepostError {
  constructor({ code, problem, remedy }: Pick<MilepostError, 'code' | 'problem' | 'remedy'>) {
    super(code, problem, remedy)
  }
}
