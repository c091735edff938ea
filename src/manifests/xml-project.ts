import type { XmlElement } from '@rgrove/parse-xml'
import { isTooLongToParse, TOO_LONG_TO_PARSE } from '../errors/limits.js'
import { messageOf } from '../errors/milepost-error.js'
import { decodeFile } from '../text/decode-file.js'
import { quote } from '../text/printable.js'

const DECLARES_LATIN = /^<\?xml[^>]*encoding\s*=\s*["'](?:iso-?8859-\d+|latin-?1|(?:windows-|cp)125\d)["']/i

/** The root element of a pom or an MSBuild file. */
export async function parseProject(bytes: Buffer): Promise<XmlElement> {
  const { parseXml } = await import('@rgrove/parse-xml')
  const latin = bytes.toString('latin1')
  const text = DECLARES_LATIN.test(latin) ? latin : decodeFile(bytes)
  if (isTooLongToParse(text)) throw new Error(TOO_LONG_TO_PARSE)
  let root: XmlElement | null
  try {
    // Maven knows HTML's entities, and poms use them in people's names.
    root = parseXml(text, { ignoreUndefinedEntities: true }).root
  } catch (error) {
    throw new Error(`cannot be read: ${quote(messageOf(error).split('\n')[0])}`, { cause: error })
  }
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
