import { posix } from 'node:path'
import type { XmlElement } from '@rgrove/parse-xml'
import { messageOf } from '../errors/milepost-error.js'
import { quote } from '../text/printable.js'
import { findAbove, type FoundFile, type ReadFile } from './manifest-file.js'
import { MsbuildProperties, type Unknown } from './msbuild-properties.js'
import { elementsIn, parseProject } from './xml-project.js'

/** Matches an import of MSBuild's or Visual Studio's own files, which do not set a project's version. */
const TOOLSET = /^\$\((MSBuild(Tools|Bin|Extensions|SDKs)Path\d*|VSToolsPath)\)/i
const FILE_ABOVE =
  /^\$\(\[MSBuild\]::GetPathOfFileAbove\(\s*'?([\w.]+)'?\s*,\s*'?\$\(MSBuildThisFileDirectory\)\/?\.\.\/?'?\s*\)\)$/i

/** The project's `Version`, or else its `VersionPrefix` and `VersionSuffix`. */
export async function msbuildVersion(file: FoundFile, read: ReadFile): Promise<string> {
  const properties = await new Evaluation(read).ofProject(file)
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

/** One pass through a project and the files that it imports. */
class Evaluation {
  private readonly properties = new MsbuildProperties()
  /** MSBuild imports each file once. */
  private readonly seen = new Set<string>()

  constructor(private readonly read: ReadFile) {}

  /** As in MSBuild, Directory.Build.props is read before a project file, and Directory.Build.targets after it. */
  async ofProject({ path, bytes }: FoundFile): Promise<MsbuildProperties> {
    const importAround = async (name: string): Promise<void> => {
      const found = /proj$/i.test(path) && (await findAbove(posix.dirname(path), name, this.read))
      if (found) await this.importFile(found)
    }
    await importAround('Directory.Build.props')
    this.seen.add(path)
    await this.evaluate(await parseProject(bytes), path)
    await importAround('Directory.Build.targets')
    return this.properties
  }

  private async importFile({ path, bytes }: FoundFile, unknown?: Unknown): Promise<void> {
    if (this.seen.has(path)) return
    this.seen.add(path)
    const project = await parseProject(bytes).catch((error: unknown) => {
      throw new Error(`imports ${quote(path)}, which ${messageOf(error)}`, { cause: error })
    })
    await this.evaluate(project, path, unknown)
  }

  /**
   * Applies the child elements of `parent`. `unknown` is given if they depend on a condition that could not be evaluated,
   * and then every property that they set becomes unknown.
   */
  private async evaluate(parent: XmlElement, path: string, unknown?: Unknown): Promise<void> {
    const isGroup = parent.name === 'PropertyGroup'
    // A target runs after every property outside it has been set.
    const elements = elementsIn(parent).sort(
      (a, b) => Number(a.name === 'Target') - Number(b.name === 'Target')
    )
    for (const element of elements) {
      const { name } = element
      const holds = this.properties.holds(attribute(element, 'Condition'), isGroup ? name : undefined)
      if (holds === false) continue
      const uncertainty = holds === true ? unknown : holds
      if (isGroup) this.properties.set(name, uncertainty ?? this.properties.expand(element.text.trim()))
      else if (name === 'Import') await this.followImport(element, path, uncertainty)
      else if (['PropertyGroup', 'ImportGroup', 'When', 'Otherwise'].includes(name)) {
        await this.evaluate(element, path, uncertainty)
      } else if (name === 'Choose' || name === 'Target') {
        await this.evaluate(element, path, { why: `is set inside a ${name}` })
      }
    }
  }

  private async followImport(element: XmlElement, from: string, unknown?: Unknown): Promise<void> {
    const written = attribute(element, 'Project').trim().replaceAll('\\', '/')
    if (attribute(element, 'Sdk') || TOOLSET.test(written)) return
    const folder = posix.dirname(from)
    const above = FILE_ABOVE.exec(written)?.[1]
    const path = posix.join(folder, written.replace(/^\$\(MSBuildThisFileDirectory\)/i, ''))
    const bytes = /[$*]|^\.\.\//.test(path) || above ? undefined : await this.read(path)
    const found = above ? await findAbove(posix.dirname(folder), above, this.read) : bytes && { path, bytes }
    if (found) await this.importFile(found, unknown)
    else this.properties.forget({ why: `may be set by the import ${quote(written)}` })
  }
}

function attribute({ attributes }: XmlElement, name: string): string {
  return name in attributes ? attributes[name] : ''
}
