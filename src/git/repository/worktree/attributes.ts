import { lstatSync } from 'node:fs'
import { join, resolve } from 'node:path'
import { MIB } from '../../../errors/limits.js'
import { decodeText } from '../../../text/lossless-text.js'
import {
  type Assignment,
  type AttributesFile,
  type AttributeValue,
  parseAttributesFile
} from '../../formats/attributes-file.js'
import type { IndexEntry } from '../../formats/index-file.js'
import { configuredFile, userFile } from '../config-path.js'
import { ifPresent, isReadable, nativePath, readIfPresent } from '../files.js'
import type { Repository } from '../repository.js'
import { systemFolder } from '../system-folder.js'

export type Attributes = ReadonlyMap<string, AttributeValue>

const BINARY_MACRO: [string, Assignment[]] = ['binary', [['text', false]]]

/** Git ignores an attributes file of this size or more. */
const TOO_LARGE_BYTES = 100 * MIB

/** Gives the attributes of a path, from every file that git consults. */
export function attributeLookup(
  repository: Repository,
  workTree: string,
  index: IndexEntry[]
): (path: string) => Attributes {
  const { config, env } = repository
  const parse = (bytes: Buffer | undefined): AttributesFile =>
    parseAttributesFile(bytes ? decodeText(bytes) : '', config.flag('core.ignorecase') ?? false)
  const staged = new Map(
    index.filter(({ path }) => path.endsWith('.gitattributes')).map(({ path, id }) => [path, id])
  )
  const byFolder = new Map<string, AttributesFile>()
  const fileIn = (folder: string): AttributesFile => {
    const path = `${folder}.gitattributes`
    const file =
      byFolder.get(folder) ?? parse(readTracked(repository, join(workTree, path), staged.get(path)))
    byFolder.set(folder, file)
    return file
  }

  const setting = config.text('core.attributesfile')
  const configured = setting && configuredFile(setting, workTree, env)
  const general = [
    join(systemFolder(env), 'gitattributes'),
    resolve(workTree, configured ?? userFile('attributes', env))
  ]
    .filter(isReadable)
    .map((path) => parse(readIfPresent(path)))
  const info = parse(readIfPresent(join(repository.commonDir, 'info', 'attributes')))
  const macros = new Map([
    BINARY_MACRO,
    ...[...general, fileIn(''), info].flatMap((file) => [...file.macros])
  ])

  return (path) => {
    const attributes = new Map<string, AttributeValue>()
    // Sources are read from the highest precedence down, so the first value of an attribute wins.
    const assign = (assignments: Assignment[]): void => {
      for (const [name, value] of assignments.toReversed()) {
        if (attributes.has(name)) continue
        attributes.set(name, value)
        if (value === true) assign(macros.get(name) ?? [])
      }
    }
    const apply = (file: AttributesFile, relativePath: string): void => {
      for (const rule of file.rules.toReversed()) if (rule.matches(relativePath)) assign(rule.assignments)
    }
    apply(info, path)
    for (let end = path.lastIndexOf('/'); end > 0; end = path.lastIndexOf('/', end - 1)) {
      apply(fileIn(path.slice(0, end + 1)), path.slice(end + 1))
    }
    for (const file of [fileIn(''), ...general.toReversed()]) apply(file, path)
    return attributes
  }
}

/** Reads a .gitattributes file. As in git, its copy in the index is used if it is missing, a link or too large. */
function readTracked(
  { objects }: Repository,
  path: string,
  stagedId: string | undefined
): Buffer | undefined {
  const stats = ifPresent(() => lstatSync(nativePath(path), { throwIfNoEntry: false }))
  if (stats?.isFile() && stats.size < TOO_LARGE_BYTES) return readIfPresent(path)
  return stagedId && (objects.sizeOf(stagedId) ?? 0) < TOO_LARGE_BYTES
    ? objects.read(stagedId)?.data
    : undefined
}
