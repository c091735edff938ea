import SemVer from 'semver/classes/semver.js'

export type Stage = 'a' | 'b' | 'rc'

/** A version's suffixes in PEP 440's terms. */
export interface PythonSuffix {
  pre?: { stage: Stage; number: number } | undefined
  post?: number | undefined
  dev?: number | undefined
  /** What PEP 440 can only carry after a plus sign. */
  local: string[]
}

export interface Version {
  /** Orders versions. A post-release is a pre-release of the next patch here. */
  semver: SemVer
  /** The three numbers as tagged, such as 1.2.0. */
  numbers: string
  /** How many of them were written. */
  written: number
  python: PythonSuffix
  isPrerelease: boolean
}

const STAGES: Record<string, Stage | undefined> = {
  a: 'a',
  alpha: 'a',
  b: 'b',
  beta: 'b',
  c: 'rc',
  rc: 'rc',
  pre: 'rc',
  preview: 'rc'
}
const STAGE_LABELS = { a: 'alpha', b: 'beta', rc: 'rc' }
/** Labels that sort just below the first of each stage. */
const BELOW_STAGE = { a: '1', b: 'alpha-next', rc: 'beta-next' }

const PARTS = /^(\d+)(?:\.(\d+)(?:\.(\d+))?([^+]*)(?:\+([0-9A-Za-z-]+(?:\.[0-9A-Za-z-]+)*))?)?$/
const SEMVER_LABEL = /^-(?!(?:.*\.)?0\d+(?:\.|$))([0-9A-Za-z-]+(?:\.[0-9A-Za-z-]+)*)$/
const PYTHON_SUFFIX =
  /^(?:[-_.]?(alpha|a|beta|b|preview|pre|c|rc)[-_.]?(\d*))?(?:[-_.]?(?:post|rev|r)[-_.]?(\d*))?(?:[-_.]?dev[-_.]?(\d*))?$/i
/** node-semver takes no longer text, and a snapshot adds to it. */
const LONGEST = 200

export const ZERO = parseVersion('0.0.0') as Version

/** SemVer, one or two numbers, a calendar, or PEP 440's spelling. Undefined for anything else. */
export function parseVersion(text: string): Version | undefined {
  const parts = text.length <= LONGEST && (PARTS.exec(text) as (string | undefined)[] | null)
  if (!parts) return undefined
  const written = parts.slice(1, 4).filter(Boolean).map(Number)
  const [major, minor = 0, patch = 0] = written
  const [suffix = '', build] = parts.slice(4)
  const ownLabel = SEMVER_LABEL.exec(suffix)?.[1]
  const python = ownLabel ? pythonForLabel(ownLabel) : parsePythonSuffix(suffix)
  if (!python || !written.every((number) => Number.isSafeInteger(number + 2))) return undefined

  const label = ownLabel ?? labelForPython(python)
  const isPost = python.post !== undefined && !python.pre
  return {
    semver: new SemVer(
      `${major}.${minor}.${patch + Number(isPost)}${label && `-${label}`}${build ? `+${build}` : ''}`
    ),
    numbers: `${major}.${minor}.${patch}`,
    written: written.length,
    python,
    isPrerelease: python.pre !== undefined || python.dev !== undefined
  }
}

function parsePythonSuffix(suffix: string): PythonSuffix | undefined {
  const found = PYTHON_SUFFIX.exec(suffix) as (string | undefined)[] | null
  if (!found || /\d{16}/.test(suffix)) return undefined
  const stage = STAGES[found[1]?.toLowerCase() ?? '']
  const [number = 0, post, dev] = found
    .slice(2)
    .map((digits) => (digits === undefined ? undefined : Number(digits)))
  return { pre: stage && { stage, number }, post, dev, local: [] }
}

/** A SemVer label stays a pre-release. What PEP 440 has no word for becomes `.dev0+label`. */
function pythonForLabel(label: string): PythonSuffix {
  const [, known = '', rest = label] = /^([a-z]+[-.]?\d+|[a-z]+)(?:[-.]|$)(.*)/i.exec(label) ?? []
  const whole = parsePythonSuffix(label)
  if (whole && (whole.pre || whole.post === undefined)) return whole
  const start = parsePythonSuffix(known)
  const words = (text: string): string[] => text.split(/[-.]/).filter(Boolean)
  return start?.pre ? { ...start, local: words(rest) } : { dev: 0, local: words(label) }
}

/** Keeps PEP 440's order: dev, alpha, beta, rc, the release, post; and a dev release just below its own. */
function labelForPython({ pre, post, dev }: PythonSuffix): string {
  const stage = pre ? `${STAGE_LABELS[pre.stage]}.${pre.number}` : '0'
  if (dev === undefined) return post === undefined ? (pre ? stage : '') : `${stage}.post.${post}`
  if (post !== undefined) return `${stage}.${post > 0 ? `post.${post - 1}.0` : 'next'}.dev.${dev}`
  if (!pre) return `0.dev.${dev}`
  return `${pre.number > 0 ? `${STAGE_LABELS[pre.stage]}.${pre.number - 1}.0` : BELOW_STAGE[pre.stage]}.dev.${dev}`
}

/** Whether the first number is a year, or a year with a month and a day. */
export function isDate({ numbers }: Version): boolean {
  return /^(19[7-9]\d|2[01]\d\d)(\d\d(\d\d)?|\d{8}|\d{10})?\./.test(numbers)
}
