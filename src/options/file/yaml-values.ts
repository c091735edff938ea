import type * as Yaml from 'yaml'
import type { MilepostError } from '../../errors/milepost-error.js'

/** Makes the error for one place in the settings file. */
export type Fault = (problem: string, remedy: string) => MilepostError

/** The settings file, as far as reading one of its values needs it. */
export interface YamlFile {
  yaml: typeof Yaml
  text: string
  faultAt(offset: number): Fault
}

/** A key of a mapping, with its value, and the error for its line. */
export interface Pair {
  key: string
  value: Yaml.ParsedNode | null
  fault: Fault
}

/** One key of the settings file. */
export interface Setting extends YamlFile {
  name: string
  isList: boolean
}

const QUOTE_IT = 'Put the value in single quotes.'

/** The keys of a mapping. An empty value counts as an empty mapping. */
export function pairsOf(file: YamlFile, node: Yaml.ParsedNode | null, example: string): Pair[] {
  const { yaml, faultAt } = file
  if (!node) return []
  if (yaml.isScalar(node) && !scalarText({ ...file, name: 'settings', isList: false }, node)) return []
  const aliasFault = (offset: number): MilepostError =>
    faultAt(offset)('YAML aliases are not read', 'Write the settings out.')
  if (yaml.isAlias(node)) throw aliasFault(node.range[0])
  if (!yaml.isMap(node)) throw faultAt(node.range[0])('this is not a setting', example)
  const merge = node.items.find(({ key }) => yaml.isScalar(key) && key.value === '<<')
  if (merge) throw aliasFault(merge.key.range[0])
  return node.items.map(({ key, value }) => ({
    // YAML reads an unquoted `*` or `!wip` as its own, and that must not pass for a pattern.
    key: yaml.isScalar(key) && !key.tag && !key.anchor ? String(key.value) : '',
    value,
    fault: faultAt((key as Yaml.ParsedNode | null)?.range[0] ?? 0)
  }))
}

/** The texts of a value: a list's items, or else one. What YAML would read as something other than was typed is refused. */
export function valueItems(setting: Setting, node: Yaml.ParsedNode | null): string[] {
  const { yaml, name, isList } = setting
  if (!node) return []
  if (!yaml.isSeq(node) || node.tag) return [scalarText(setting, node)]
  if (!isList) throw setting.faultAt(node.range[0])(`${name} takes one value, and not a list`, QUOTE_IT)
  return node.items.map((item) => itemText(setting, item))
}

function itemText(setting: Setting, node: Yaml.ParsedNode): string {
  const { yaml, text, name } = setting
  // To YAML, `- web/ packages/web needs: api` is a mapping.
  const isPair = yaml.isMap(node) && !node.flow && node.items.length === 1
  if (isPair && ['packages', 'check-files'].includes(name)) {
    const [{ key, value }] = node.items
    const typed = value && text.slice(key.range[0], value.range[1])
    if (typed && !typed.includes('\n')) return `${scalarText(setting, key)}: ${templateText(setting, value)}`
  }
  if (yaml.isMap(node) && ['packages', 'bump-rules'].includes(name)) {
    const remedy = `For a map, leave out the dashes, and begin each entry with its name. For a line of text, use single quotes.`
    throw setting.faultAt(node.range[0])(`${name}: YAML reads this item as a mapping`, remedy)
  }
  const item = scalarText(setting, node)
  // `- #major = major` is an empty item and a comment.
  if (!item) {
    throw setting.faultAt(node.range[0])(`${name} has an empty item`, `${QUOTE_IT} A # begins a comment.`)
  }
  return item
}

/**
 * The text after the colon of an item. YAML parses a template that begins with `{version}` as a mapping, and `needs:
 * [a, b]` as a list, so both are turned back into text.
 */
function templateText(setting: Setting, node: Yaml.ParsedNode): string {
  const { yaml, text } = setting
  if (yaml.isMap(node)) return text.slice(node.range[0], node.range[1])
  return valueItems(setting, node).join(' ').replaceAll('\n', ' ')
}

function scalarText({ yaml, text, name, isList, faultAt }: Setting, node: Yaml.ParsedNode): string {
  const fault = faultAt(node.range[0])
  // YAML would take the `!` off `! = major`.
  if (node.tag || node.anchor || yaml.isAlias(node)) {
    throw fault(`${name}: YAML gives a special meaning to a leading !, & or *`, QUOTE_IT)
  }
  if (!yaml.isScalar(node)) throw fault(`${name}: YAML reads this as a mapping or a list`, QUOTE_IT)
  const value = String(node.value)
  const typed = text.slice(node.range[0], node.range[1]).trim().split('\n')
  const joinsLines = node.type !== 'BLOCK_LITERAL' && typed.length > (node.type === 'BLOCK_FOLDED' ? 2 : 1)
  if (isList && joinsLines) {
    throw fault(
      `${name}: YAML joins these lines into one`,
      `Write \`${name}: |\`, or begin each line with \`- \`.`
    )
  }
  return node.type === 'PLAIN' && /^(~|null|Null|NULL)$/.test(value) ? '' : value
}
