import { printable } from '../text/printable.js'

export interface DraftSetting {
  /** As in the file, such as `bump-rules`. */
  key: string
  value: string | readonly string[]
  /** The comment above the setting, in whole sentences. */
  why?: string
  /** The package that `withSettings` gives it to. Without one, it is a setting of the whole project. */
  packageName?: string
}

export interface DraftPackage {
  name: string
  prefix: string
  paths: string[]
  /** The comment above the package. */
  why?: string
  /** The names of the draft's packages that its manifest depends on at run time. They are not written to the file. */
  dependsOn: string[]
  settings: DraftSetting[]
}

/** The settings file that `milepost init` is about to write. */
export interface Draft {
  settings: DraftSetting[]
  /** Empty for a single project, whose prefix is one of the settings if it needs one. */
  packages: DraftPackage[]
  /** Comments at the end of the file, for the choices that are left open. */
  remarks: string[]
}

const HEADING = 'Settings for milepost. `milepost init --check` tries them on your past releases.'
const ABOUT_PACKAGES =
  'Each package is released on its own: prefix begins its tags, and a change in paths changes it.'
const COMMENT_LINE = /\S.{0,99}(?= |$)|\S+/g
const LONGEST_INLINE_LIST = 80

/** A copy of the draft in which these settings are added, or replace those that it has. */
export function withSettings(draft: Draft, added: readonly DraftSetting[]): Draft {
  const copy = structuredClone(draft)
  for (const setting of added) {
    const pkg = copy.packages.find(({ name }) => name === setting.packageName)
    const owner = pkg ?? copy
    if (pkg && setting.key === 'prefix') pkg.prefix = String(setting.value)
    else owner.settings = [...owner.settings.filter(({ key }) => key !== setting.key), setting]
  }
  return copy
}

/** The text of the settings file. */
export function renderDraft({ settings, packages, remarks }: Draft): string {
  const sections = [
    comment(HEADING),
    ...settings.map(settingLines),
    packages.length > 0
      ? [...comment(ABOUT_PACKAGES), 'packages:', ...indent(packages.flatMap(packageLines))]
      : [],
    ...remarks.map(comment)
  ]
  return sections
    .filter((lines) => lines.length > 0)
    .map((lines) => `${lines.join('\n')}\n`)
    .join('\n')
}

function packageLines({ name, prefix, paths, why, settings }: DraftPackage): string[] {
  const own = [{ key: 'prefix', value: prefix }, { key: 'paths', value: paths }, ...settings]
  return [...comment(why), `${scalar(name)}:`, ...indent(own.flatMap(settingLines))]
}

function settingLines({ key, value, why }: DraftSetting): string[] {
  if (typeof value === 'string') return [...comment(why), `${key}: ${scalar(value)}`]
  const items = value.map(scalar)
  const inline = `[${items.join(', ')}]`
  if (inline.length <= LONGEST_INLINE_LIST) return [...comment(why), `${key}: ${inline}`]
  return [...comment(why), `${key}:`, ...indent(items.map((item) => `- ${item}`))]
}

/** Quotes any text that YAML could read as something else, such as `1.0`, `no` or `@acme/web`. */
function scalar(text: string): string {
  if (/^[a-z][\w./-]*$/i.test(text) && !/^(true|false|null|yes|no|on|off|y|n)$/i.test(text)) return text
  if (printable(text) === text && !text.includes('\ufffd')) return `'${text.replaceAll("'", "''")}'`
  return JSON.stringify(text).replace(
    /[^ -~]/g,
    (char) => `\\u${char.charCodeAt(0).toString(16).padStart(4, '0')}`
  )
}

/** A comment may name a tag or a folder, so a line break in it is escaped and cannot begin a setting. */
function comment(text: string = ''): string[] {
  return (printable(text).replaceAll('\ufffd', '?').match(COMMENT_LINE) ?? []).map((line) => `# ${line}`)
}

function indent(lines: readonly string[]): string[] {
  return lines.map((line) => `  ${line}`)
}
