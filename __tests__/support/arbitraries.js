import fc from 'fast-check'
import { branch, HOUR, START } from './history.js'

/** MILEPOST_SEED and MILEPOST_RUNS (a factor) make the same properties search further. */
export function seeded(runs) {
  return {
    seed: Number(process.env.MILEPOST_SEED ?? 2026),
    numRuns: runs * Number(process.env.MILEPOST_RUNS ?? 1),
    endOnFailure: true
  }
}

const percent = fc.noBias(fc.integer({ min: 0, max: 99 }))

/**
 * Commits with merges, octopus merges and extra roots; the last one has all loose ends in its history
 * or not, as chance has it. Clocks share timestamps, and are up to `skewHours` off.
 */
export function commitsArbitrary({ most = 40, skewHours = 24, paths } = {}) {
  const step = fc.record({
    shape: percent,
    picks: fc.tuple(percent, percent, percent),
    skew: percent,
    gap: percent,
    path: percent
  })
  return fc
    .tuple(fc.array(step, { minLength: 3, maxLength: most, size: 'max' }), fc.constantFrom(0, 1, 8, 100))
    .map(([steps, pace]) => {
      let time = START
      return steps.map(({ shape, picks, skew, gap, path }, index) => {
        const recent = (pick) => Math.max(index - 1 - Math.floor((pick / 100) ** 3 * 8), 0)
        const any = (pick) => Math.floor((pick / 100) * index)
        const wanted = [recent(picks[0]), shape % 2 ? any(picks[1]) : recent(picks[1]), any(picks[2])]
        const count = index === 0 || shape < 4 ? 0 : shape < 60 ? 1 : shape < 95 ? 2 : 3
        time += gap < 25 ? 0 : Math.ceil((gap / 50) * pace * HOUR)
        const error = skew < 70 ? 0 : Math.round(((skew - 85) / 15) * skewHours * HOUR)
        return [
          time + error,
          [...new Set(wanted.slice(0, count))],
          `change ${index}`,
          paths?.[path % paths.length]
        ]
      })
    })
}

/** `nameOf` gives the name of the nth tag. Tags lie in the order of their commits; some are annotated, a few misnamed. */
export function historyArbitrary({ nameOf = (nth) => `v1.${nth}.0`, mostTags = 6, ...options } = {}) {
  const tags = fc.array(fc.record({ place: percent, kind: percent }), { maxLength: mostTags, size: 'max' })
  return fc.tuple(commitsArbitrary(options), tags).map(([commits, drawn]) => {
    const refs = drawn
      .toSorted((a, b) => a.place - b.place)
      .map(({ place, kind }, nth) => {
        const name = nameOf(nth, kind)
        const inner = { name: kind > 92 ? `old-${nth}` : name, date: START + kind * HOUR }
        return {
          name: `refs/tags/${name}`,
          commit: Math.floor((place / 100) * commits.length),
          tags: kind < 35 ? [] : [inner]
        }
      })
    return {
      commits,
      refs: [branch('main', commits.length - 1), ...new Map(refs.map((ref) => [ref.name, ref])).values()]
    }
  })
}
