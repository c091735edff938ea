import { isTooLongToParse, TOO_LONG_TO_PARSE } from '../errors/limits.js'
import { messageOf } from '../errors/milepost-error.js'
import { valueAt } from '../text/collections.js'
import { parseYaml } from '../text/parse-yaml.js'
import { quote } from '../text/printable.js'

export type Syntax = 'json' | 'toml' | 'xml' | 'yaml'

/** The YAML library searches the whole document for each alias, which is slow. */
const MOST_ALIASES = 100

/**
 * A manifest as plain data, in which YAML's scalars are all text, or the root element of an XML file. With `onlyKey`, a
 * YAML document gives just the scalar at that key, and may have any number of aliases. The message of an error is meant
 * to follow the file's name.
 */
export async function parseManifest(text: string, syntax: Syntax, onlyKey?: string): Promise<unknown> {
  if (syntax !== 'json' && isTooLongToParse(text)) throw new Error(TOO_LONG_TO_PARSE)
  try {
    if (syntax === 'json') return JSON.parse(text)
    if (syntax === 'toml') return (await import('smol-toml')).parse(text)
    // Maven knows HTML's entities, and poms use them in people's names.
    if (syntax === 'xml') {
      return (await import('@rgrove/parse-xml')).parseXml(text, { ignoreUndefinedEntities: true }).root
    }
    return await yamlData(text, onlyKey)
  } catch (error) {
    throw new Error(`cannot be read: ${quote(messageOf(error).split('\n')[0])}`, { cause: error })
  }
}

async function yamlData(text: string, onlyKey: string | undefined): Promise<unknown> {
  const { yaml, document, fault } = await parseYaml(text)
  if (fault) throw new Error(`${fault.problem}, on line ${text.slice(0, fault.offset).split('\n').length}`)
  if (onlyKey !== undefined) {
    const node = document.get(onlyKey, true)
    const resolved = yaml.isAlias(node) ? node.resolve(document) : node
    return { [onlyKey]: yaml.isScalar(resolved) ? resolved.value : undefined }
  }
  let aliases = 0
  yaml.visit(document, { Alias: () => void aliases++ })
  if (aliases > MOST_ALIASES) throw new Error(`it has more than ${MOST_ALIASES} aliases`)
  return document.toJS({ maxAliasCount: MOST_ALIASES })
}

/** The text at a place such as `package.name`. Like the two below, it passes over a value of another kind. */
export function textAt(data: unknown, place: string): string | undefined {
  const value = valueAt(data, place)
  return typeof value === 'string' ? value : undefined
}

export function listAt(data: unknown, place: string): string[] | undefined {
  const value = valueAt(data, place)
  return Array.isArray(value) ? value.filter((item) => typeof item === 'string') : undefined
}

export function tableAt(data: unknown, place: string): Record<string, unknown> {
  const value = valueAt(data, place)
  return value && typeof value === 'object' ? (value as Record<string, unknown>) : {}
}
