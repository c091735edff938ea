import js from '@eslint/js'
import { defineConfig } from 'eslint/config'
import globals from 'globals'
import typescript from 'typescript-eslint'

/** The folders of src/, from the top down. Each may import only from the rows below its own. */
const LAYERS = [
  ['action', 'cli'],
  ['init'],
  ['run'],
  ['outputs'],
  ['publish'],
  ['notes'],
  ['plan'],
  ['commits'],
  ['manifests'],
  ['version'],
  ['describe'],
  ['tag/edit'],
  ['tag/list'],
  ['source'],
  ['forge'],
  ['ci'],
  ['options'],
  ['git/signing'],
  ['git/repository', 'git/remote'],
  ['git/history'],
  ['git/formats'],
  ['text'],
  ['errors']
]
/** In these folders, only a file named read-*.ts may do I/O. The others take data and give data. */
const DECIDING = [
  ...['init', 'outputs', 'notes', 'plan', 'commits', 'manifests', 'version', 'describe', 'tag/list'],
  ...['git/history', 'git/formats', 'text', 'errors']
]
/** These folders are there to write, so it is their few pure files that are named. */
const PURE_FILES = {
  publish: ['decide-tag', 'explain-decision', 'branch-facts', 'tag-facts'],
  'tag/edit': ['clean-message', 'parse-date']
}

/** The imports that a folder may not have, each as a pattern and the reason. */
function bansFor(folder) {
  const layer = LAYERS.findIndex((folders) => folders.includes(folder))
  const notBelow = LAYERS.slice(0, layer + 1)
    .flat()
    .filter((name) => name !== folder)
    .map((name) => name.replace(/^\w+\//, '($&)?'))
  return [
    [`^([.][.]/)+((${notBelow.join('|')})/|index[.]js)`, 'Imports point down: see docs/architecture.md.'],
    !['git/signing', 'tag/edit'].includes(folder) && [
      '^node:child_process',
      'Only signing and the editor run a program, and never git.'
    ],
    folder !== 'action' && ['^@actions/core', 'Only action/ talks to the runner.'],
    folder !== 'forge' && ['^@actions/github', 'Only forge/ talks to the API.']
  ].filter(Boolean)
}

const INPUT_AND_OUTPUT = [
  '^node:(fs|https?|net)|^([.][.]/)+(source|forge/github|(git/)?(repository|remote|signing))/|/read-[^/]+$',
  'A decision does no I/O, and imports nothing that does. Put that part in a file named read-*.ts.'
]

function forbidding(bans, files, ignores = []) {
  const onDemand = ([regex, message]) => ({
    selector: `ImportExpression[source.value=/${regex.replaceAll('/', '\\u002f')}/]`,
    message
  })
  return {
    files,
    ignores,
    rules: {
      'no-restricted-imports': ['error', { patterns: bans.map(([regex, message]) => ({ regex, message })) }],
      'no-restricted-syntax': ['error', ...bans.map(onDemand)]
    }
  }
}

function importRules(folder) {
  const bans = bansFor(folder)
  const all = [`src/${folder}/**`]
  const pure = DECIDING.includes(folder) ? all : PURE_FILES[folder]?.map((name) => `src/${folder}/${name}.ts`)
  return [forbidding(bans, all), pure ? forbidding([...bans, INPUT_AND_OUTPUT], pure, ['**/read-*.ts']) : []]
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
  LAYERS.flat().map(importRules)
)
