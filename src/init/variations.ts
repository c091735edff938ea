// The usual ways in which projects differ from the default settings.
import { type Draft, type DraftSetting, withSettings } from './draft.js'

export interface Variation extends DraftSetting {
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
export function variationsOf({ settings }: Draft): Variation[] {
  const bump = settings.find(({ key }) => key === 'bump')?.value
  if (bump === 'calendar') return []
  const ofBump =
    bump === 'auto'
      ? RULES.map((value) => ({ key: 'bump-rules', value }))
      : ['minor', 'major'].map((value) => ({ key: 'bump', value }))
  return [...ofBump, { key: 'first-parent', value: 'true' }]
}

/** `effect` completes a sentence of the comment. A rule is added to those that the draft has. */
export function withVariation(draft: Draft, { key, value }: Variation, effect: string): Draft {
  if (key !== 'bump-rules') return withSettings(draft, [{ key, value, why: `With this, ${effect}.` }])
  const before = draft.settings.find((setting) => setting.key === key)
  const why = `${before?.why ?? ''} With \`${value}\`, ${effect}.`.trim()
  return withSettings(draft, [{ key, value: [before?.value ?? [], value].flat(), why }])
}
