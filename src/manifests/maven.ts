import { posix } from 'node:path'
import type { XmlElement } from '@rgrove/parse-xml'
import { decodeFile } from '../text/decode-file.js'
import { quote } from '../text/printable.js'
import { findAbove, type FoundFile, type ReadFile } from './manifest-file.js'
import { elementsIn, parseProject } from './xml-project.js'

/** The most `${...}` references that are filled in. The limit stops properties that refer to each other in a cycle. */
const MOST_REFERENCES = 100

/** The project's own version, with the pom's own properties filled in. */
export async function mavenVersion({ path, bytes }: FoundFile, read: ReadFile): Promise<string> {
  const project = await parseProject(bytes)
  const versions = elementsIn(project, 'version')
  if (versions.length > 1) throw new Error('has more than one <version> of its own')
  if (versions.length === 0) {
    const hasParent = elementsIn(project, 'parent').length > 0
    throw new Error(
      hasParent ? "inherits its version, so name the parent's pom.xml instead" : 'has no <version> of its own'
    )
  }
  let version = versions[0].text.trim()
  const config = version.includes('${') && (await findAbove(posix.dirname(path), '.mvn/maven.config', read))
  const defines = definesIn(config ? decodeFile(config.bytes) : '')
  for (let count = 0; count < MOST_REFERENCES; count++) {
    const reference = /\$\{([^}]*)\}/.exec(version)
    if (!reference) return version
    const [whole, name] = reference
    version = version.replace(whole, () => defines.get(name) ?? propertyOf(project, name))
  }
  throw new Error('has properties that refer to each other without end')
}

/** The `-Dname=value` options in .mvn/maven.config. Maven adds them to every command, and they override the pom. */
function definesIn(config: string): Map<string, string> {
  const words = config.replace(/(?<=^|[\r\n])[ \t]*#[^\r\n]*/g, '').replace(/["']/g, '')
  const found = words.matchAll(/(?<!\S)(?:-D\s*|--define[\s=]+)([^\s=]+)=(\S*)/g)
  return new Map([...found].map(([, name, value]) => [name, value]))
}

function propertyOf(project: XmlElement, name: string): string {
  const valuesIn = (owner: XmlElement): string[] =>
    elementsIn(owner, 'properties')
      .flatMap((properties) => elementsIn(properties, name))
      .map(({ text }) => text.trim())
  const start = `takes its version from ${quote(`\${${name}}`)}`
  const value = valuesIn(project).at(-1)
  if (value === undefined) throw new Error(`${start}, which its own <properties> do not set`)
  const profiles = elementsIn(project, 'profiles').flatMap((all) => elementsIn(all, 'profile'))
  if (profiles.flatMap(valuesIn).some((other) => other !== value)) {
    throw new Error(`${start}, which a profile changes`)
  }
  return value
}
