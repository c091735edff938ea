import js from '@eslint/js'
import { defineConfig } from 'eslint/config'
import globals from 'globals'
import typescript from 'typescript-eslint'

/** The folders of src/, from the top down. Each may import only from the rows below its own. */
const LAYERS = [
  ['action', 'cli'],
  ['report'],
  ['release'],
  ['version'],
  ['describe'],
  ['tag-edit'],
  ['tag-list'],
  ['source'],
  ['options'],
  ['git/signing'],
  ['git/repository', 'git/remote'],
  ['git/history'],
  ['git/formats'],
  ['text'],
  ['errors']
]
/** Data in, data out. */
const PURE = [
  ...['release', 'version', 'describe', 'tag-list', 'tag-edit'].map((job) => `${job}/rules`),
  ...['version/spellings', 'git/history', 'git/formats', 'text', 'errors']
]

function importRule(folder) {
  const layer = LAYERS.findIndex((folders) => folders.some((name) => `${folder}/`.startsWith(`${name}/`)))
  const notBelow = LAYERS.slice(0, layer + 1)
    .flat()
    .filter((name) => !folder.startsWith(name))
    .map((name) => name.replace('git/', '(git/)?'))
  const bans = [
    [`^([.][.]/)+((${notBelow.join('|')})/|index[.]js)`, 'Imports point down: see docs/architecture.md.'],
    !['git/signing', 'tag-edit'].includes(folder) && [
      '^node:child_process',
      'Only signing and the editor run a program, and never git.'
    ],
    folder !== 'action' && ['^@actions/core', 'Only action/ talks to the runner.'],
    folder !== 'release' && ['^@actions/github', 'Only release/ talks to the API.'],
    PURE.includes(folder) && [
      '^node:(fs|https?|net)|^([.][.]/)+((source|(git/)?(repository|remote))/|((release|version|describe|tag-list|tag-edit)/)?[^/]+$)',
      `${folder}/ does no I/O, and imports nothing that does.`
    ]
  ].filter(Boolean)
  const onDemand = ([regex, message]) => ({
    selector: `ImportExpression[source.value=/${regex.replaceAll('/', '\\u002f')}/]`,
    message
  })
  return {
    files: [`src/${folder}/**`],
    rules: {
      'no-restricted-imports': ['error', { patterns: bans.map(([regex, message]) => ({ regex, message })) }],
      'no-restricted-syntax': ['error', ...bans.map(onDemand)]
    }
  }
}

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
  [...new Set([...LAYERS.flat(), ...PURE])].map(importRule)
)
