// The JSON Schema of the settings file, for editors.
import { inputs, kinds } from './tables.mjs'

// An editor reads `minimum: 1.10` as a number, where milepost reads text.
const TEXT = ['string', 'number']
const LIST = { type: [...TEXT, 'array'], items: { type: [...TEXT, 'object'] } }
const SCHEMAS = new Map([
  [kinds.FLAG, { type: 'boolean' }],
  [kinds.MARK, { type: ['boolean', 'string'] }],
  [kinds.COUNT, { type: 'integer', minimum: 0 }],
  [kinds.DIGITS, { anyOf: [{ type: 'integer', minimum: 0 }, { const: 'auto' }] }],
  [kinds.LINE, { anyOf: [{ type: TEXT }, { const: false }] }],
  [kinds.LIST, LIST],
  [kinds.LINES, LIST]
])

export const settings = inputs.filter(({ inFile }) => inFile)

const properties = Object.fromEntries(
  settings.map(({ name, kind, description, default: fallback }) => [
    name,
    {
      description,
      ...(SCHEMAS.get(kind) ?? (kind.choices ? { enum: kind.choices } : { type: TEXT })),
      default: fallback
    }
  ])
)
const mappingOf = (keys) => ({ type: ['object', 'null'], additionalProperties: false, properties: keys })

// Under a branch, an empty value undoes the file's own.
const forBranch = settings.map(({ name }) => [
  name,
  { anyOf: [{ $ref: `#/properties/${name}` }, { enum: [null, ''] }] }
])
const branches = {
  description:
    "Settings for each branch, by glob pattern. The first that fits applies over the file's other settings.",
  type: ['object', 'null'],
  additionalProperties: mappingOf(Object.fromEntries(forBranch))
}

export const schema = {
  $schema: 'http://json-schema.org/draft-07/schema#',
  title: '.milepost.yml',
  ...mappingOf({ ...properties, branches })
}
