import { posix } from 'node:path'
import type { XmlElement } from '@rgrove/parse-xml'
import { messageOf } from '../errors/milepost-error.js'
import { quote } from '../text/printable.js'
import { findAbove, type FoundFile, type ReadFile } from './manifest-file.js'
import { MsbuildProperties, type Unknown } from './msbuild-properties.js'
import { elementsIn, parseProject } from './xml-project.js'

interface Evaluation {
  properties: MsbuildProperties
  read: ReadFile
  /** MSBuild imports each file once. */
  seen: Set<string>
}

/** Matches an import of MSBuild's or Visual Studio's own files, which do not set a project's version. */
const TOOLSET = /^\$\((MSBuild(Tools|Bin|Extensions|SDKs)Path\d*|VSToolsPath)\)/i
const FILE_ABOVE =
  /^\$\(\[MSBuild\]::GetPathOfFileAbove\(\s*'?([\w.]+)'?\s*,\s*'?\$\(MSBuildThisFileDirectory\)\/?\.\.\/?'?\s*\)\)$/i

/**
 * The project's `Version`, or else its `VersionPrefix` and `VersionSuffix`. As in MSBuild, Directory.Build.props is
 * read before a project file, and Directory.Build.targets after it.
 */
export async function msbuildVersion(file: FoundFile, read: ReadFile): Promise<string> {
  const properties = new MsbuildProperties()
  const evaluation = { properties, read, seen: new Set<string>() }
  const importAround = async (name: string): Promise<void> => {
    const found = /proj$/i.test(file.path) && (await findAbove(posix.dirname(file.path), name, read))
    if (found) await importFile(found, evaluation)
  }
  await importAround('Directory.Build.props')
  evaluation.seen.add(file.path)
  await evaluate(await parseProject(file.bytes), file.path, evaluation)
  await importAround('Directory.Build.targets')

  const known = (name: string): string => {
    const value = properties.get(name) ?? ''
    if (typeof value !== 'string') throw new Error(`has a ${name} that ${value.why}`)
    return value
  }
  const version = known('Version')
  if (version) return version
  const prefix = known('VersionPrefix')
  if (!prefix) throw new Error('sets neither Version nor VersionPrefix in a PropertyGroup')
  return [prefix, known('VersionSuffix')].filter(Boolean).join('-')
}

async function importFile(
  { path, bytes }: FoundFile,
  evaluation: Evaluation,
  unknown?: Unknown
): Promise<void> {
  if (evaluation.seen.has(path)) return
  evaluation.seen.add(path)
  const project = await parseProject(bytes).catch((error: unknown) => {
    throw new Error(`imports ${quote(path)}, which ${messageOf(error)}`, { cause: error })
  })
  await evaluate(project, path, evaluation, unknown)
}

/**
 * Applies the child elements of `parent`. `unknown` is given if they depend on a condition that could not be evaluated,
 * and then every property that they set becomes unknown.
 */
async function evaluate(
  parent: XmlElement,
  path: string,
  evaluation: Evaluation,
  unknown?: Unknown
): Promise<void> {
  const { properties } = evaluation
  const isGroup = parent.name === 'PropertyGroup'
  // A target runs after every property outside it has been set.
  const elements = elementsIn(parent).sort(
    (a, b) => Number(a.name === 'Target') - Number(b.name === 'Target')
  )
  for (const element of elements) {
    const { name } = element
    const holds = properties.holds(attribute(element, 'Condition'), isGroup ? name : undefined)
    if (holds === false) continue
    const uncertainty = holds === true ? unknown : holds
    if (isGroup) properties.set(name, uncertainty ?? properties.expand(element.text.trim()))
    else if (name === 'Import') await followImport(element, path, evaluation, uncertainty)
    else if (['PropertyGroup', 'ImportGroup', 'When', 'Otherwise'].includes(name)) {
      await evaluate(element, path, evaluation, uncertainty)
    } else if (name === 'Choose' || name === 'Target') {
      await evaluate(element, path, evaluation, { why: `is set inside a ${name}` })
    }
  }
}

async function followImport(
  element: XmlElement,
  from: string,
  evaluation: Evaluation,
  unknown?: Unknown
): Promise<void> {
  const { properties, read } = evaluation
  const written = attribute(element, 'Project').trim().replaceAll('\\', '/')
  if (attribute(element, 'Sdk') || TOOLSET.test(written)) return
  const folder = posix.dirname(from)
  const above = FILE_ABOVE.exec(written)?.[1]
  const path = posix.join(folder, written.replace(/^\$\(MSBuildThisFileDirectory\)/i, ''))
  const bytes = /[$*]|^\.\.\//.test(path) || above ? undefined : await read(path)
  const found = above ? await findAbove(posix.dirname(folder), above, read) : bytes && { path, bytes }
  if (found) await importFile(found, evaluation, unknown)
  else properties.forget({ why: `may be set by the import ${quote(written)}` })
}

function attribute({ attributes }: XmlElement, name: string): string {
  return name in attributes ? attributes[name] : ''
}
