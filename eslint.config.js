import js from '@eslint/js'
import { defineConfig } from 'eslint/config'
import globals from 'globals'
import typescript from 'typescript-eslint'

/** What each folder of src/ may import: imports point from the edges inwards. */
const LAYERS = {
  errors: [],
  text: ['errors'],
  formats: ['errors', 'text'],
  options: ['errors', 'text'],
  history: ['errors', 'text', 'formats'],
  listing: ['errors', 'text', 'formats'],
  describe: ['errors', 'text', 'formats', 'history'],
  version: ['errors', 'text', 'formats', 'history'],
  repository: ['errors', 'text', 'formats', 'history'],
  remote: ['errors', 'text', 'formats', 'history'],
  github: ['errors', 'text', 'formats', 'remote'],
  report: [
    'errors',
    'text',
    'formats',
    'options',
    'history',
    'listing',
    'describe',
    'version',
    'repository',
    'remote',
    'github'
  ],
  action: ['errors', 'text', 'options', 'report'],
  cli: ['errors', 'text', 'options', 'report']
}
const WITHOUT_IO = ['errors', 'text', 'formats', 'options', 'history', 'listing', 'describe', 'version']

const layerRules = Object.entries(LAYERS).map(([layer, allowed]) => {
  const forbidden = Object.keys(LAYERS).filter((other) => other !== layer && !allowed.includes(other))
  const patterns = [
    {
      regex: `^(\\.\\./)+(${forbidden.join('|')})/`,
      message: `${layer}/ may import only: ${allowed.join(', ')}.`
    },
    layer !== 'action' && { group: ['@actions/core'], message: 'Only action/ talks to the runner.' },
    layer !== 'github' && { group: ['@actions/github'], message: 'Only github/ talks to the API.' },
    WITHOUT_IO.includes(layer) && { regex: '^node:(fs|https?|net)', message: `${layer}/ does no I/O.` },
    { group: ['node:child_process'], message: 'milepost runs no program, git least of all.' }
  ]
  return {
    files: [`src/${layer}/**`],
    rules: { 'no-restricted-imports': ['error', { patterns: patterns.filter(Boolean) }] }
  }
})

export default defineConfig(
  { ignores: ['dist', 'build', 'coverage'] },
  js.configs.recommended,
  { languageOptions: { globals: globals.node }, rules: { curly: ['error', 'multi-line'] } },
  { files: ['__tests__/**/*.ts'], extends: [typescript.configs.recommended] },
  {
    files: ['src/**/*.ts'],
    extends: [typescript.configs.recommendedTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      // Our interfaces' methods are plain functions that never use `this`.
      '@typescript-eslint/unbound-method': 'off'
    }
  },
  layerRules
)
