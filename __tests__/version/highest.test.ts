import { expect, test } from '@jest/globals'
import fc from 'fast-check'
import semver from 'semver'
import { historyArbitrary, seeded } from '../support/arbitraries.js'
import { gitLines } from '../support/git.js'
import { startHosting } from '../support/hosting.js'
import { reportOn } from '../support/reports.js'

const { host } = await startHosting()
const options = { base: 'highest' }

test("the base is the highest earlier tag, and the distance git's, also from depth 1", () =>
  fc.assert(
    fc.asyncProperty(
      historyArbitrary({ most: 60, skewHours: 0, nameOf: (nth, kind) => `v${kind % 4}.${nth}.0` }),
      fc.nat(15),
      async (history, back) => {
        const repo = host(history)
        const index = Math.max(repo.ids.length - 1 - back, 0)
        const historyOf = (commit) => gitLines(repo.dir, ['rev-list', repo.ids[commit]])
        const own = historyOf(index)
        const tags = history.refs.slice(1).sort((a, b) => semver.rcompare(a.name.slice(10), b.name.slice(10)))
        const isEarlier = ({ commit }) =>
          history.commits[commit][0] < history.commits[index][0] || own.includes(repo.ids[commit])
        const base = tags.find(({ commit }) => commit === index) ?? tags.find(isEarlier)
        const below = base ? historyOf(base.commit) : []
        expect(await reportOn(await repo.checkOut(repo.ids[index]), options)).toMatchObject({
          versionTag: base?.name.slice(10) ?? '',
          versionDistance: own.filter((id) => !below.includes(id)).length
        })
      }
    ),
    seeded(15)
  ))
