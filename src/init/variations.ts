// The usual ways in which projects differ from the default settings, and how a setting is added to a draft.
import type { Draft, DraftSetting } from './draft.js'

export interface Variation {
  key: string
  value: string
}

/** Where two explain the same releases, the earlier is kept, so a narrow rule stands before a wider one. */
const RULES = [
  'feat = patch in 0.x',
  '! = patch in 0.x',
  'feat = patch',
  '! = minor',
  ...['chore(deps)', 'build(deps)', 'refactor', 'docs', 'build', 'style', 'ci', 'test', 'chore'].map(
    (type) => `${type} = patch`
  ),
  'perf = minor',
  '* = minor'
]

/** The variations that are worth a try beside the draft's `bump`. */
export function variationsOf(bump: DraftSetting['value'] | undefined): Variation[] {
  if (bump === 'calendar') return []
  const ofBump =
    bump === 'auto'
      ? RULES.map((value) => ({ key: 'bump-rules', value }))
      : ['minor', 'major'].map((value) => ({ key: 'bump', value }))
  return [...ofBump, { key: 'first-parent', value: 'true' }]
}

/** `effect` completes a sentence of the comment. A rule is added to those that the draft has. */
export function withVariation(draft: Draft, { key, value }: Variation, effect: string): Draft {
  if (key !== 'bump-rules') return withSetting(draft, '', { key, value, why: `With this, ${effect}.` })
  const before = draft.settings.find((setting) => setting.key === key)
  const why = `${before?.why ?? ''} With \`${value}\`, ${effect}.`.trim()
  return withSetting(draft, '', { key, value: [before?.value ?? [], value].flat(), why })
}

export function valueIn({ settings }: Draft, key: string): DraftSetting['value'] | undefined {
  return settings.find((setting) => setting.key === key)?.value
}

/** Adds or replaces a setting of one package, or of the whole project if the name is empty. */
export function withSetting(draft: Draft, packageName: string, setting: DraftSetting): Draft {
  const add = (settings: readonly DraftSetting[]): DraftSetting[] => [
    ...settings.filter(({ key }) => key !== setting.key),
    setting
  ]
  if (!packageName) return { ...draft, settings: add(draft.settings) }
  const packages = draft.packages.map((pkg) => {
    if (pkg.name !== packageName) return pkg
    return setting.key === 'prefix'
      ? { ...pkg, prefix: String(setting.value) }
      : { ...pkg, settings: add(pkg.settings) }
  })
  return { ...draft, packages }
}
