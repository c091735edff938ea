import { posix } from 'node:path'
import { MilepostError } from '../errors/milepost-error.js'
import { isValidRefName, TAGS } from '../git/formats/ref.js'
import { numberedLines } from '../text/numbered-lines.js'
import { compilePathspec, unionOf } from '../text/pathspec.js'
import { quote } from '../text/printable.js'
import { listOf } from './option-kinds.js'
import type { VersionOptions } from './options.js'
import { readSettings, type Settings } from './settings.js'

export interface Package {
  /** Its prefix without the closing separator. */
  name: string
  settings: Settings
}

const WORD = /"([^"]*)"|'([^']*)'|\S+/g
const CLOSING_SEPARATOR = /[/@_.-]+[vV]?$/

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
    const [prefix, ...paths] = [...line.matchAll(WORD)].map(
      (found) => (found[1] as string | undefined) ?? (found[2] as string | undefined) ?? found[0]
    )
    const name = prefix.replace(/^refs\/tags\//, '').replace(CLOSING_SEPARATOR, '')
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
      settings: readSettings({
        ...given,
        packages: undefined,
        prefix,
        paths: [...paths, ...listOf(given.paths)]
      })
    }
  })

  const pathspecs = lines.map(({ settings }) => compilePathspec(settings.filter?.paths ?? [':!']))
  const files = listOf(given.checkFiles).map((file) => file.replaceAll('\\', '/').replace(/^\.\//, ''))
  const allPaths = unionOf(pathspecs)
  return lines.map(({ name, settings }, index) => {
    // A file inside one package is that package's. Any other name is looked for in each package's folder.
    const folder = settings.filter?.paths.find((path) => !/^:|[*?[]/.test(path)) ?? '.'
    const checkFiles = files.flatMap((file) =>
      pathspecs[index].includes(file)
        ? file
        : file.includes('/') && allPaths.includes(file)
          ? []
          : posix.join(folder, file)
    )
    return {
      name,
      settings: {
        ...settings,
        filter: settings.filter && { ...settings.filter, allPaths },
        options: { ...settings.options, checkFiles }
      }
    }
  })
}
