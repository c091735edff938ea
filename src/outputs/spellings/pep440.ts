import type { PythonSuffix } from '../../version/tags/suffix.js'
import { continuesBase, labelAndBuild, nextFourth, type Position } from './position.js'

export function spellPep440({ base, snapshot }: Position): string {
  if (!snapshot) return spell(base.numbers, base.suffix.python, base.semver.build)
  const mark = [labelAndBuild(snapshot)]
  const coming = nextFourth(base, snapshot) ?? (continuesBase(base, snapshot) ? undefined : snapshot.target)
  if (coming) return spell(coming, { dev: snapshot.distance, local: [] }, mark)
  return spell(base.numbers, advance(base.suffix.python, snapshot.distance), mark)
}

/**
 * The suffix for a commit after the base. A dev release sorts lower than the version that it is attached to, so the
 * counter must go up: 5 commits after `rc1` is `rc2.dev5`.
 */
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
