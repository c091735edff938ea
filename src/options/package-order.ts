import { MilepostError } from '../errors/milepost-error.js'
import { quote, quoteSome } from '../text/printable.js'

/** The packages, each after those that it needs, and otherwise in the order given. */
export function neededFirst<Item extends { name: string; needs: readonly string[] }>(
  packages: readonly Item[]
): Item[] {
  const byName = new Map(packages.map((item) => [item.name, item]))
  const ordered = new Set<Item>()
  const path = new Set<string>()
  const visit = (item: Item): void => {
    if (ordered.has(item)) return
    if (path.has(item.name)) {
      const cycle = [...[...path].slice([...path].indexOf(item.name)), item.name].map(quote).join(' needs ')
      throw new MilepostError(
        'bad-input',
        `packages: the needs form a cycle: ${cycle}`,
        'Take one of them out.'
      )
    }
    path.add(item.name)
    for (const name of item.needs) {
      const needed = byName.get(name)
      if (!needed) {
        const problem = `packages: ${quote(item.name)} needs ${quote(name)}, which is no package`
        throw new MilepostError('bad-input', problem, `The names are ${quoteSome([...byName.keys()])}.`)
      }
      visit(needed)
    }
    path.delete(item.name)
    ordered.add(item)
  }
  packages.forEach(visit)
  return [...ordered]
}
