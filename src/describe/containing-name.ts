import { type Commit, type CommitGraph, DAY } from '../git/history/commit-graph.js'
import { Missing } from '../git/history/missing.js'

export interface Tip {
  commit: Commit
  isTag: boolean
  isAnnotated: boolean
  /** The date of the innermost tag object, or of the commit if the ref is not annotated. */
  date: number
}

/**
 * A path from a ref's tip to one of its ancestors. A turn is a step to a parent other than the first, and `steps`
 * counts the first parents since the last turn: `v1~3^2~1` has one turn and then one step.
 */
export interface Route<T extends Tip = Tip> {
  tip: T
  turn: { from: Route<T>; parent: number } | undefined
  steps: number
  cost: number
}

const MERGE_TRAVERSAL_WEIGHT = 65_535

/**
 * Finds the route to each commit that `git name-rev` would choose. With `targets` the walk ends early, and only
 * their routes are reliable.
 */
export function findContainingRoutes<T extends Tip>(
  graph: CommitGraph,
  tips: readonly T[],
  targets?: readonly Commit[]
): Map<Commit, Route<T>> {
  const least = (measure: (commit: Commit) => number): number =>
    targets?.reduce((found, target) => Math.min(found, measure(target)), Infinity) ?? -Infinity
  const horizon = least((target) => graph.date(target)) - DAY
  const generation = least((target) => graph.generation(target))
  const isTooOld = (commit: Commit): boolean =>
    generation < Infinity ? graph.generation(commit) < generation : graph.date(commit) < horizon
  const recentTips = tips.filter((tip) => !isTooOld(tip.commit))
  recentTips.sort((a, b) => Number(b.isTag) - Number(a.isTag) || a.date - b.date)

  const routes = new Map<Commit, Route<T>>()
  const improve = (commit: Commit, route: Route<T>): boolean => {
    const known = routes.get(commit)
    if (known && !isBetter(route, known)) return false
    routes.set(commit, route)
    return true
  }
  for (const tip of recentTips) {
    if (!improve(tip.commit, { tip, turn: undefined, steps: 0, cost: 0 })) continue
    for (const pending = [tip.commit]; pending.length > 0;) {
      const commit = pending.pop() as Commit
      const from = routes.get(commit) as Route<T>
      const improved = graph.parents(commit).filter((parent, index) => {
        if (!graph.has(parent)) {
          const frontier = [commit, ...recentTips.map((recent) => recent.commit)]
          throw new Missing({ kind: 'history', missing: parent, frontier, horizon, firstParent: false })
        }
        return !isTooOld(parent) && improve(parent, extend(from, index + 1))
      })
      pending.push(...improved.reverse())
    }
  }
  return routes
}

function extend<T extends Tip>(from: Route<T>, parent: number): Route<T> {
  return parent === 1
    ? { tip: from.tip, turn: from.turn, steps: from.steps + 1, cost: from.cost + 1 }
    : { tip: from.tip, turn: { from, parent }, steps: 0, cost: from.cost + MERGE_TRAVERSAL_WEIGHT }
}

function isBetter(route: Route, known: Route): boolean {
  if (route.tip.isTag !== known.tip.isTag) return route.tip.isTag
  const weight = ({ cost, steps }: Route): number => cost + (steps ? MERGE_TRAVERSAL_WEIGHT : 0)
  const saving = weight(known) - weight(route)
  return saving > 0 || (saving === 0 && !route.tip.isTag && route.tip.date < known.tip.date)
}

/** Spells a route, such as `v1.0~3^2~1`, and counts the commits along it. */
export function spellRoute(route: Route, tipName: string): { text: string; length: number } {
  let suffix = ''
  let length = 0
  for (let leg: Route | undefined = route; leg; leg = leg.turn?.from) {
    suffix = `${leg.turn ? `^${leg.turn.parent}` : ''}${leg.steps ? `~${leg.steps}` : ''}${suffix}`
    length += leg.steps + (leg.turn ? 1 : 0)
  }
  return { text: tipName + (suffix || (route.tip.isAnnotated ? '^0' : '')), length }
}
