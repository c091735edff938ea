// The two formats of `packages`, lines and a map, read into one form.
import { MilepostError } from '../errors/milepost-error.js'
import { isValidRefName, TAGS } from '../git/formats/ref.js'
import { numberedLines, withoutComment } from '../text/input-lines.js'
import { quote } from '../text/printable.js'
import { checkOptions } from './check-options.js'
import { isRecord, LIST, type List, listOf, type PackageMap } from './option-kinds.js'
import type { VersionOptions } from './options.js'
import { packageName } from './package-layout.js'
import { PACKAGE_INPUTS } from './read-inputs.js'

/** A package as the user wrote it. */
export interface PackageEntry {
  name: string
  prefix: string
  paths: readonly string[]
  needs: readonly string[]
  /** Its other settings. Undefined if it was written as a line, which cannot have any. */
  values?: VersionOptions
}

const WORD = /"[^"]*"|'[^']*'|\S+/g
const QUOTED = /^(["'])(.*)\1$/s
const NEEDS = /(?:^|\s)needs:/i
const MAP_KEY = /^(- +)?("[^"]*"|'[^']*'|\S+):(\s|$)|^\{/
const KINDS = { ...Object.fromEntries(PACKAGE_INPUTS.map(({ key, kind }) => [key, kind])), needs: LIST }
const LINE_REMEDY =
  'Allowed: a prefix and then its pathspecs, such as `api/ packages/api`, one package a line. A map, which can also give an empty prefix, works only in the settings file, with no | or - before it.'

export function hasPackages({ packages }: VersionOptions): boolean {
  return isRecord(packages) ? Object.keys(packages).length > 0 : listOf(packages).some((text) => text.trim())
}

export function packageEntries(packages: List | PackageMap | undefined): PackageEntry[] {
  return isRecord(packages) ? readMap(packages) : readLines(listOf(packages))
}

function readLines(texts: readonly string[]): PackageEntry[] {
  const names = new Set<string>()
  return numberedLines(texts).map(({ line, number }) => {
    const [own, needs = ''] = withoutComment(line).split(NEEDS, 2) as [string, string?]
    const [prefix = '', ...paths] = (own.match(WORD) ?? []).map((word) => word.replace(QUOTED, '$2'))
    const name = packageName(prefix)
    const fault = (problem: string): MilepostError =>
      new MilepostError('bad-input', `packages: ${quote(line)}, on line ${number}, ${problem}`, LINE_REMEDY)
    if (!name || !isPrefix(prefix) || MAP_KEY.test(line)) throw fault('does not begin with a prefix')
    if (names.has(name)) throw fault(`names ${quote(name)} a second time`)
    names.add(name)
    // A needed package may be named by its prefix.
    const needed = namesIn(needs).map((word) => packageName(word.replace(/^["']|["']$/g, '')))
    return { name, prefix, paths, needs: needed }
  })
}

function readMap(packages: PackageMap): PackageEntry[] {
  const owners = new Map<string, string>()
  return Object.entries(packages).map(([name, entry]) => {
    const fault = (problem: string, remedy: string): MilepostError =>
      new MilepostError('bad-input', `packages: ${quote(name)} ${problem}`, remedy)
    if (!/^[^\s,<\p{Cc}]+$/u.test(name)) {
      throw fault('is not a name', 'Give each package a key of its own, with no spaces or commas.')
    }
    checkOptions(entry, KINDS)
    const { prefix, paths, needs, ...values } = entry as Partial<typeof entry>
    if (prefix === undefined || !isPrefix(prefix)) {
      throw fault(
        prefix === undefined ? 'has no prefix' : `has the prefix ${quote(prefix)}, which no tag can have`,
        "Give what precedes the version in its tags, such as `prefix: api/`, or `prefix: ''` for tags such as v1.2.3."
      )
    }
    // `api/` and `api/v` select the same tags.
    const start = prefix.replace(/^refs\/tags\/|(?<![A-Za-z])[vV]$/g, '')
    const owner = owners.get(start)
    if (owner !== undefined) {
      throw fault(`has the same prefix as ${quote(owner)}`, 'Give each its own, or make them one package.')
    }
    owners.set(start, name)
    return { name, prefix, paths: listOf(paths), needs: listOf(needs).flatMap(namesIn), values }
  })
}

function isPrefix(prefix: string): boolean {
  return isValidRefName(`${TAGS}${prefix}0`) && !prefix.endsWith(',')
}

function namesIn(text: string): string[] {
  return text.split(/[\s,]+/).filter(Boolean)
}
