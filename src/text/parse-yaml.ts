import type * as Yaml from 'yaml'
import { shorten } from './printable.js'

/** A YAML syntax error, and its offset in the text. */
export interface YamlFault {
  problem: string
  offset: number
}

export interface ParsedYaml {
  /** The library, which is large and so is loaded only here. */
  yaml: typeof Yaml
  document: Yaml.Document.Parsed
  fault: YamlFault | undefined
}

/** Parses one YAML document with every value as text, so that `1.10` keeps its zero. */
export async function parseYaml(text: string): Promise<ParsedYaml> {
  const yaml = await import('yaml')
  // The library's own check of keys compares each with all before it, which is too slow for a large file.
  const document = yaml.parseDocument(text, { schema: 'failsafe', prettyErrors: false, uniqueKeys: false })
  const error = document.errors.at(0)
  if (!error) return { yaml, document, fault: findRepeatedKey(yaml, document) }
  const problem = error.code === 'MULTIPLE_DOCS' ? 'a second document begins' : shorten(error.message, 100)
  return { yaml, document, fault: { problem, offset: error.pos[0] } }
}

function findRepeatedKey(yaml: typeof Yaml, document: Yaml.Document.Parsed): YamlFault | undefined {
  let fault: YamlFault | undefined
  yaml.visit(document, {
    Map(_, { items }) {
      const seen = new Set<unknown>()
      for (const key of items.map((pair) => pair.key).filter(yaml.isScalar)) {
        if (seen.has(key.value)) fault ??= { problem: 'Map keys must be unique', offset: key.range?.[0] ?? 0 }
        seen.add(key.value)
      }
    }
  })
  return fault
}
