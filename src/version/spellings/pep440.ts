import { bumped } from '../rules/bump.js'
import type { PythonSuffix } from '../rules/suffix.js'
import { continuesBase, type Position, sourceMark } from './position.js'

export function spellPep440({ base, snapshot }: Position): string {
  if (!snapshot) return spell(base.numbers, base.suffix.python, base.semver.build.split('.'))
  const mark = [sourceMark(snapshot)]
  const snapshotOf = (numbers: string): string => spell(numbers, { dev: snapshot.distance, local: [] }, mark)
  // The next release may raise only the fourth number.
  if (base.written.length === 4 && !base.isPrerelease && snapshot.target === bumped(base, 'patch').numbers) {
    return snapshotOf(base.numbers.replace(/\d+$/, (fourth) => `${Number(fourth) + 1}`))
  }
  if (!continuesBase(base, snapshot)) return snapshotOf(snapshot.target)
  return spell(base.numbers, advance(base.suffix.python, snapshot.distance), mark)
}

/** A dev release sorts below its own version, so it must belong to the step after the base. */
function advance(suffix: PythonSuffix, distance: number): PythonSuffix {
  const { pre, post, dev } = suffix
  if (dev !== undefined) return { ...suffix, dev: dev + distance }
  if (post !== undefined) return { ...suffix, post: post + 1, dev: distance }
  return { ...suffix, pre: pre && { ...pre, number: pre.number + 1 }, dev: distance }
}

function spell(numbers: string, { pre, post, dev, local }: PythonSuffix, extra: readonly string[]): string {
  const words = [...local, ...extra].flatMap((text) => text.toLowerCase().split('-')).filter(Boolean)
  return [
    numbers,
    pre ? `${pre.stage}${pre.number}` : '',
    post === undefined ? '' : `.post${post}`,
    dev === undefined ? '' : `.dev${dev}`,
    words.length > 0 ? `+${words.join('.')}` : ''
  ].join('')
}
