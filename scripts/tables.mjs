// The tables of inputs and outputs, straight from the source, for the scripts that write from them.
import { join } from 'node:path'
import { buildSync } from 'esbuild'

const contents = ['read-inputs', 'options', 'option-kinds', 'outputs']
  .map((name) => `export * from './${name}.js'`)
  .join('\n')
const [{ text }] = buildSync({
  stdin: { contents, resolveDir: join(import.meta.dirname, '../src/options') },
  bundle: true,
  format: 'esm',
  write: false
}).outputFiles
const { inputsIn, defaultText, kebabCase, OUTPUTS, JSON_OUTPUT, ...kinds } = await import(
  `data:text/javascript,${encodeURIComponent(text)}`
)

export { kinds }
export const inputs = inputsIn('source', 'describe', 'version', 'action').map((input) => ({
  ...input,
  fallback: defaultText(input) ?? 'none'
}))
export const outputs = Object.entries({ ...OUTPUTS, json: JSON_OUTPUT }).map(([key, output]) => ({
  ...output,
  key,
  name: kebabCase(key)
}))
