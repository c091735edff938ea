import { MilepostError } from '../errors/milepost-error.js'
import { isValidRefName, TAGS } from '../git/formats/ref.js'
import { groupBy } from '../text/collections.js'
import { numberedLines } from '../text/input-lines.js'
import { compilePathspec, unionOf } from '../text/pathspec.js'
import { quote } from '../text/printable.js'
import { listOf } from './option-kinds.js'
import type { VersionOptions } from './options.js'
import { neededFirst, packageName, scopesOf, shareFiles } from './package-layout.js'
import { readSettings, type Settings } from './settings.js'

/** What a run works on. A project without the input `packages` is a list of one package, whose name is empty. */
export interface Project {
  /** The settings of the whole repository. */
  settings: Settings
  packages: Package[]
  isMonorepo: boolean
  /** Says which settings came from the file, for the explanation. */
  reasons: string[]
}

export interface Package {
  /** Its prefix without the closing separator: `api` for `api/`. */
  name: string
  /** The names of the packages whose releases give it one too. */
  needs: string[]
  settings: Settings
}

const WORD = /"([^"]*)"|'([^']*)'|\S+/g
const NEEDS = /(?:^|\s)needs:/i

/** The lines of `packages`, each with the settings that the other inputs give it. */
export function readPackages(given: VersionOptions): Package[] {
  if (given.prefix) {
    throw new MilepostError(
      'bad-input',
      'packages and prefix cannot be used together',
      "Give each package's prefix on its line, and leave out prefix."
    )
  }
  const names = new Set<string>()
  const lines = numberedLines(listOf(given.packages)).map(({ line, number }) => {
    const [own, needs = ''] = line.split(NEEDS, 2) as [string, string?]
    const [prefix = '', ...paths] = [...own.matchAll(WORD)].map(
      (found) => (found[1] as string | undefined) ?? (found[2] as string | undefined) ?? found[0]
    )
    const name = packageName(prefix)
    const fault =
      !name || !isValidRefName(`${TAGS}${prefix}0`) || prefix.endsWith(',')
        ? 'does not begin with a prefix'
        : names.has(name) && `names ${quote(name)} a second time`
    if (fault) {
      const remedy =
        'Allowed: a prefix and then its pathspecs, such as `api/ packages/api`, one package a line.'
      throw new MilepostError('bad-input', `packages: ${quote(line)}, on line ${number}, ${fault}`, remedy)
    }
    names.add(name)
    return {
      name,
      // A name may be given as its prefix.
      needs: [
        ...new Set(
          needs
            .split(/[\s,]+/)
            .filter(Boolean)
            .map((word) => packageName(word.replace(/^["']|["']$/g, '')))
        )
      ],
      settings: readSettings({
        ...given,
        packages: undefined,
        prefix,
        paths: [...paths, ...listOf(given.paths)]
      })
    }
  })

  if (lines.length === 0) {
    const remedy = 'Give at least one package, or leave packages out.'
    throw new MilepostError('bad-input', 'packages holds only comments', remedy)
  }
  // This refuses an unknown name and a cycle.
  neededFirst(lines)

  const paths = lines.map(({ settings }) => settings.filter?.paths ?? [])
  const allPaths = unionOf(paths.map((own) => compilePathspec(own.length > 0 ? own : [':!'])))
  const files = shareFiles(listOf(given.checkFiles), paths)
  const scopes = shareScopes(
    lines.map(({ settings }, index) => scopesOf(settings.rules.prefix ?? '', paths[index]))
  )
  const all = new Set(scopes.flat())
  return lines.map(({ settings, ...line }, index) => ({
    ...line,
    settings: {
      ...settings,
      sharesBranches: true,
      filter: settings.filter && { ...settings.filter, allPaths },
      scopes: { own: scopes[index], all },
      options: { ...settings.options, checkFiles: files[index] }
    }
  }))
}

/** A commit's scope may name `@acme/web` in full, or as `web` if no other package has that short form too. */
function shareScopes(candidates: readonly string[][]): string[][] {
  const claims = groupBy(
    candidates.flatMap((own) => [...new Set(own)]),
    (scope) => scope
  )
  return candidates.map(([name, ...shorter]) => [
    name,
    ...shorter.filter((scope) => scope && claims.get(scope)?.length === 1)
  ])
}
