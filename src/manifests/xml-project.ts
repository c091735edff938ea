import type { XmlElement } from '@rgrove/parse-xml'
import { decodeFile } from '../text/decode-file.js'
import { parseManifest } from './parse-manifest.js'

const DECLARES_LATIN = /^<\?xml[^>]*encoding\s*=\s*["'](?:iso-?8859-\d+|latin-?1|(?:windows-|cp)125\d)["']/i

/** The root element of a pom or an MSBuild file. */
export async function parseProject(bytes: Buffer): Promise<XmlElement> {
  const latin = bytes.toString('latin1')
  const text = DECLARES_LATIN.test(latin) ? latin : decodeFile(bytes)
  const root = (await parseManifest(text, 'xml')) as XmlElement | null
  if (!root || !/(^|:)project$/i.test(root.name)) throw new Error('has no project as its root element')
  return root
}

/** The child elements, or only those with this name. The name is looked for with the parent's namespace prefix. */
export function elementsIn(parent: XmlElement, name?: string): XmlElement[] {
  const prefix = parent.name.slice(0, parent.name.indexOf(':') + 1)
  return parent.children.filter(
    (child): child is XmlElement =>
      child.type === 'element' && (name === undefined || (child as XmlElement).name === prefix + name)
  )
}
