import { annotated, branch, HOUR, line, random, START } from '../../__tests__/support/history.js'

/** Each takes a size, and has v1.0.0 on its first commit. */
export const HISTORIES = {
  linear: (count) =>
    line(Array(count).fill(200), [annotated('v1.0.0', 0), annotated('v2.0.0', count - 11)], 600),

  /** Branches of a few commits, each begun up to 200 merges back; a release every 500 merges. */
  merges(count) {
    const next = random('merges')
    const commits = [[START, [], 200]]
    const mainline = [0]
    const refs = [annotated('v1.0.0', 0)]
    const add = (parents, size) => commits.push([START + commits.length * HOUR, parents, size]) - 1
    while (commits.length < count) {
      let tip = mainline.at(-1 - Math.floor(next() ** 2 * Math.min(mainline.length, 200)))
      for (let left = 1 + Math.floor(next() * 5); left > 0; left--) tip = add([tip], 600)
      mainline.push(add([mainline.at(-1), tip], 200))
      if (mainline.length % 500 === 250) refs.push(annotated(`v2.${refs.length}.0`, mainline.at(-1)))
    }
    return { commits, refs: [branch('main', mainline.at(-1)), ...refs] }
  },

  /** An annotated tag on every commit but the last. */
  tags: (count) =>
    line(
      count + 1,
      Array.from({ length: count }, (_, index) => annotated(`v1.${index}.0`, index)),
      600
    )
}

/** A workspace whose packages are released in turn, each after two commits. One release in ten has an unusual bump. */
export function workspaceHistory(packages, tags) {
  const next = random('workspace')
  const versions = Array.from({ length: packages }, () => [0, 0])
  const [messages, refs] = [[], []]
  while (refs.length < tags) {
    const index = refs.length % packages
    const type = next() < 0.3 ? 'feat' : 'fix'
    for (const kind of [type, 'docs']) {
      messages.push([`${kind}: change ${messages.length}`, `packages/p${index}/${kind}`])
    }
    const [minor, patch] = versions[index]
    versions[index] = type === 'feat' || next() < 0.15 ? [minor + 1, 0] : [minor, patch + 1]
    refs.push(annotated(`p${index}@1.${versions[index].join('.')}`, messages.length - 1))
  }
  return line(messages, refs, 600)
}
