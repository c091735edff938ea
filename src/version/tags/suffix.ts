// What may follow a version's numbers, in the terms of both SemVer and PEP 440.

export type Stage = 'a' | 'b' | 'rc'

/** A version's suffixes in PEP 440's terms. */
export interface PythonSuffix {
  pre?: { stage: Stage; number: number } | undefined
  post?: number | undefined
  dev?: number | undefined
  /** The words that PEP 440 can only put in its local part, after a plus sign. */
  local: string[]
}

export interface Suffix {
  /** SemVer's pre-release part. */
  label: string
  python: PythonSuffix
  /** Whether it is a word for the release itself, such as `.Final` or `-stable`. */
  isClosingWord?: boolean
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
/** SemVer labels that sort just lower than alpha.0, beta.0 and rc.0. They are for versions such as `2.0b0.dev1`. */
const BELOW_STAGE = { a: '1', b: 'alpha-next', rc: 'beta-next' }

/** PEP 440 has no milestones, so Maven's M1 becomes b101: higher than the real betas, and lower than any rc. */
const MILESTONE_BETA = 100

const SEMVER_LABEL = /^-(?!(?:.*\.)?0\d+(?:\.|$))([0-9A-Za-z-]+(?:\.[0-9A-Za-z-]+)*)$/
const PYTHON_SUFFIX =
  /^(?:[-_.]?(alpha|a|beta|b|preview|pre|c|rc)[-_.]?(\d*))?(?:[-_.]?(?:post|rev|r)[-_.]?(\d*))?(?:[-_.]?dev[-_.]?(\d*))?$/i
const CLOSING_WORD = /^[.-](final|ga|release|stable)$/i
/**
 * Matches the word of a patch level or a service pack, as in `9.8p1`, `10_5_P1` and `5.0.0.SP1`. With a hyphen, `-p1` is
 * a SemVer pre-release instead.
 */
const OTHER_WORD_FOR_POST = /^(?:\.?p|\.sp)(?=\d{1,9}$)/i
/** Matches Maven's word in `5.0.0.CR1`. */
const OTHER_WORD_FOR_RC = /^\.cr(?=\d{1,9}$)/i
const MILESTONE = /^\.m(\d{1,9})$/i
const NONE: Suffix = { label: '', python: { local: [] } }

/**
 * Returns undefined if the text is not a valid suffix. After a date, a number alone is a post-release: `2031.04.09-1`
 * is a further release on that day.
 */
export function parseSuffix(text: string, followsDate: boolean): Suffix | undefined {
  if (text === '') return NONE
  if (followsDate && /^[-_.]\d+$/.test(text)) return fromPython(`.post${text.slice(1)}`)
  if (CLOSING_WORD.test(text)) return { ...NONE, isClosingWord: true }
  const label = SEMVER_LABEL.exec(text)?.[1]
  if (label) return { label, python: pythonForLabel(label) }
  const milestone = MILESTONE.exec(text)?.[1]
  if (milestone) return fromMilestone(Number(milestone))
  return fromPython(text.replace(OTHER_WORD_FOR_POST, 'post').replace(OTHER_WORD_FOR_RC, 'rc'))
}

function fromMilestone(number: number): Suffix {
  return { label: `m.${number}`, python: { pre: { stage: 'b', number: MILESTONE_BETA + number }, local: [] } }
}

function fromPython(text: string): Suffix | undefined {
  const python = parsePythonSuffix(text)
  return python && { label: labelForPython(python), python }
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

/**
 * Translates a SemVer label so that it is a pre-release in PEP 440 too: `rc.1` becomes `rc1`. A label that PEP 440 has
 * no word for, such as `nightly`, becomes `.dev0+nightly`.
 */
function pythonForLabel(label: string): PythonSuffix {
  const [, known = '', rest = label] = /^([a-z]+[-.]?\d+|[a-z]+)(?:[-.]|$)(.*)/is.exec(label) ?? []
  const whole = parsePythonSuffix(label)
  if (whole && (whole.pre || whole.post === undefined)) return whole
  const start = parsePythonSuffix(known)
  const words = (text: string): string[] => text.split(/[-.]/).filter(Boolean)
  return start?.pre ? { ...start, local: words(rest) } : { dev: 0, local: words(label) }
}

/**
 * The SemVer label for a PEP 440 suffix. The labels sort in PEP 440's order: dev, alpha, beta, rc, the release, post. A
 * dev release sorts just lower than the version that it leads to, so `rc2.dev1` becomes `rc.1.0.dev.1`.
 */
function labelForPython({ pre, post, dev }: PythonSuffix): string {
  const stage = pre ? `${STAGE_LABELS[pre.stage]}.${pre.number}` : '0'
  if (dev === undefined) return post === undefined ? (pre ? stage : '') : `${stage}.post.${post}`
  if (post !== undefined) return `${stage}.${post > 0 ? `post.${post - 1}.0` : 'next'}.dev.${dev}`
  if (!pre) return `0.dev.${dev}`
  return `${pre.number > 0 ? `${STAGE_LABELS[pre.stage]}.${pre.number - 1}.0` : BELOW_STAGE[pre.stage]}.dev.${dev}`
}
