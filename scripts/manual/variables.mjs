import { mkdirSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { shell } from './shell.mjs'

const ACTION = fileURLToPath(new URL('../../dist/index.js', import.meta.url))

/** Returns what the built Action exports with `export: APP_`, so many commits after v1.2.3. */
export async function exportedVariables(folder, distance) {
  const workspace = join(folder, 'repository')
  const [GITHUB_ENV, GITHUB_OUTPUT] = [join(folder, 'env'), join(folder, 'output')]
  mkdirSync(workspace, { recursive: true })
  for (const file of [GITHUB_ENV, GITHUB_OUTPUT]) writeFileSync(file, '')

  const commit = 'git -c user.name=Tester -c user.email=tester@example.com commit -q --allow-empty -m Change'
  await shell(
    ['git init -q -b main', commit, 'git tag v1.2.3', ...Array(distance).fill(commit)].join('\n'),
    workspace
  )
  await shell('node "$ACTION"', workspace, {
    ACTION,
    GITHUB_ENV,
    GITHUB_OUTPUT,
    GITHUB_WORKSPACE: workspace,
    INPUT_EXPORT: 'APP_'
  })

  const entries = readFileSync(GITHUB_ENV, 'utf8').matchAll(/^(\w+)<<(\S+)\n(.*?)\n\2$/gms)
  return Object.fromEntries([...entries].map(([, name, , value]) => [name, value]))
}
