// What a careful maintainer would release, from the records of team-repository.js. It reads no message, and shares no
// code with milepost. A level is 0 for nothing to release, 1 for a patch, 2 for a minor and 3 for a major.

/** A change that is new counts by its type, and one that was taken away is a patch. */
export function levelBetween(records, base, commit) {
  const [before, after] = [records[base].tree, records[commit].tree]
  return levelOf({
    added: [...after].filter((change) => !before.has(change)),
    removed: [...before].filter((change) => !after.has(change))
  })
}

function levelOf({ added, removed }) {
  return Math.max(removed.length > 0 ? 1 : 0, ...added.map(({ level }) => level))
}

/**
 * The highest level that is allowed. It exceeds `levelBetween` only where the messages cannot tell whether two changes
 * are the same, so that both may count. That takes a bullet, a revert that has only a title to go by, or a
 * revert of a change that several branches touched.
 */
export function highestLevelBetween(records, base, commit) {
  const [released, recent] = [[], []]
  for (const at of records[commit].history) {
    ;(records[base].history.has(at) ? released : recent).push(...records[at].mentions)
  }
  const all = [...released, ...recent]
  const isTitleShared = ({ subject }) =>
    new Set(
      all
        .filter((other) => other.subject === subject && other.undoes === undefined)
        .map(({ original }) => original)
    ).size > 1

  const canBeTraced = (mention, other) => {
    // Without a bullet, both have an author and a date, which a pick keeps.
    if (!mention.isBullet && !other.isBullet) return true
    if (mention.ids.some((id) => other.ids.includes(id))) return true
    // Any two branches may share one title.
    if (other.isAlone) return false
    // A commit that is older than a squash, and alone has a bullet's title, is that bullet. But a bullet that repeats an
    // earlier title looks just like a new change with that title.
    const isBulletFirst = other.isBullet ? !mention.isBullet : recent.includes(other)
    return isBulletFirst && mention.source === other.source && !isTitleShared(mention)
  }
  const mayBeAnotherChange = (mention) => {
    const isCopy = (other) => other !== mention && other.original === mention.original
    const releasedCopies = released.filter(isCopy)
    return releasedCopies.length > 0
      ? !releasedCopies.some((other) => canBeTraced(mention, other))
      : recent.some((other) => isCopy(other) && !canBeTraced(mention, other))
  }
  const hasUnclearTarget = (mention) =>
    mention.undoes !== undefined &&
    !(mention.namesTarget && all.some(({ ids }) => ids.includes(mention.undoes))) &&
    isTitleShared(mention)

  const unclearSubjects = new Set(recent.filter(hasUnclearTarget).map(({ subject }) => subject))
  // If a released revert may have taken this change away, then a copy of it may be bringing it back.
  const mayBeBack = ({ subject, original }) =>
    released.some((other) => other.original === original) &&
    released.some((other) => other.subject === subject && hasUnclearTarget(other))
  const uncertain = recent.filter(
    (mention) => unclearSubjects.has(mention.subject) || mayBeAnotherChange(mention) || mayBeBack(mention)
  )
  return Math.max(
    levelBetween(records, base, commit),
    ...uncertain.map(({ source }) => levelOf(records[source])),
    ...contestedChanges(records, base, commit).map(({ level }) => Math.max(level, 1))
  )
}

/**
 * The changes that were reverted somewhere, and that two branches each touched without seeing the other. Whether a merge
 * keeps such a change depends on the files, and no message tells it.
 */
function contestedChanges(records, base, commit) {
  const commits = [...records[commit].history]
  const reverted = new Set(
    commits.flatMap((at) => records[at].mentions.flatMap(({ source }) => records[source].removed))
  )
  return [...reverted].filter((change) => {
    const touches = ({ source }) => [...records[source].added, ...records[source].removed].includes(change)
    const touching = commits.filter((at) => records[at].mentions.some(touches))
    const sources = touching.flatMap((at) => [
      at,
      ...records[at].mentions.filter(touches).map(({ source }) => source)
    ])
    const areApart = (one, other) => !records[one].history.has(other) && !records[other].history.has(one)
    return (
      touching.some((at) => !records[base].history.has(at)) &&
      sources.some((one) => sources.some((other) => areApart(one, other)))
    )
  })
}
