// The JSON Schema of the settings file, for editors.
import { inputs, kinds } from './tables.mjs'

// An editor reads `minimum: 1.10` as a number, where milepost reads text.
const TEXT = ['string', 'number']
const LIST = { type: [...TEXT, 'array'], items: { type: [...TEXT, 'object'] } }
const BUMP = { type: 'string', pattern: '^(major|minor|patch|none)( +in +0\\.x)?$' }
const BUMPS = { anyOf: [BUMP, { type: 'array', items: BUMP }] }
const SCHEMAS = new Map([
  [kinds.FLAG, { type: 'boolean' }],
  [kinds.MARK, { type: ['boolean', 'string'] }],
  [kinds.COUNT, { type: 'integer', minimum: 0 }],
  [kinds.DIGITS, { anyOf: [{ type: 'integer', minimum: 0 }, { const: 'auto' }] }],
  [kinds.LINE, { anyOf: [{ type: TEXT }, { const: false }] }],
  [kinds.LIST, LIST],
  [kinds.LINES, { anyOf: [LIST, { type: 'object', additionalProperties: BUMPS }] }]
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

// Under a branch or a package, an empty value undoes the file's own.
const forBranch = settings.map(({ name }) => [
  name,
  { anyOf: [{ $ref: `#/properties/${name}` }, { enum: [null, ''] }] }
])
const isForPackage = ([name]) => kinds.PACKAGE_INPUTS.some((input) => input.name === name)
const onePackage = {
  ...mappingOf({
    ...Object.fromEntries(forBranch.filter(isForPackage)),
    prefix: {
      description: "What precedes the version in its tags, or '' for tags such as v1.2.3.",
      type: TEXT
    },
    needs: {
      description: 'The packages whose releases give this one a release too.',
      ...LIST,
      type: [...LIST.type, 'null']
    }
  }),
  type: 'object',
  required: ['prefix']
}
properties.packages = {
  description: properties.packages.description,
  anyOf: [LIST, { type: 'object', additionalProperties: onePackage }]
}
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
