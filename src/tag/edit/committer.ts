import { hostname, userInfo } from 'node:os'
import { MilepostError } from '../../errors/milepost-error.js'
import type { Repository } from '../../git/repository/repository.js'
import { quote } from '../../text/printable.js'
import { type Moment, parseDate, spellMoment } from './parse-date.js'

type Settings = Pick<Repository, 'config' | 'env'>

const SET_IDENTITY = 'Set user.name and user.email, or GIT_COMMITTER_NAME and GIT_COMMITTER_EMAIL.'

/** `Name <email>` for a tag object, which is published, so nothing is guessed. */
export function tagger(settings: Settings): string {
  const { name, email } = configured(settings)
  if (name === undefined || email === undefined) {
    throw new MilepostError('bad-input', 'Committer identity unknown', SET_IDENTITY)
  }
  if (trimmed(name) === '') {
    const problem = name
      ? `name consists only of disallowed characters: ${name}`
      : `empty ident name (for <${email}>) not allowed`
    throw new MilepostError('bad-input', problem, SET_IDENTITY)
  }
  return `${trimmed(name)} <${trimmed(email)}>`
}

/** `Name <email>` for a reflog. If the name or the email is not set, it is made from the system's user name. */
export function logAuthor(settings: Settings): string {
  const { name, email } = configured(settings)
  return `${trimmed(name || accountName())} <${trimmed(email ?? `${accountName()}@${hostname()}`)}>`
}

/** GIT_COMMITTER_DATE, or else the current time in the local zone, in a header's form: `1112911993 +0200`. */
export function committerDate({ env }: Settings): string {
  const given = env.GIT_COMMITTER_DATE
  const moment = given ? parseDate(given, localOffset) : now()
  if (moment) return spellMoment(moment)
  const remedy = 'Give GIT_COMMITTER_DATE a day and a time, such as 2026-04-07T22:13:13+02:00.'
  throw new MilepostError('bad-input', `invalid date format: ${quote(given ?? '')}`, remedy)
}

function configured({ config, env }: Settings): Record<'name' | 'email', string | undefined> {
  const setting = (key: string): string | undefined =>
    config.text(`committer.${key}`) || config.text(`user.${key}`)
  const fallback = config.flag('user.useconfigonly') ? undefined : env.EMAIL || undefined
  return {
    name: env.GIT_COMMITTER_NAME ?? setting('name'),
    email: env.GIT_COMMITTER_EMAIL ?? setting('email') ?? fallback
  }
}

/** Like git, removes blanks and punctuation from both ends, and `<`, `>` and line feeds from anywhere. */
function trimmed(text: string): string {
  const characters = text.split('')
  const isKept = (character: string): boolean => character > ' ' && !`.,:;<>"\\'`.includes(character)
  return text.slice(characters.findIndex(isKept), characters.findLastIndex(isKept) + 1).replace(/[<>\n]/g, '')
}

function accountName(): string {
  try {
    return userInfo().username
  } catch {
    // A container may run as a user that has no account.
    return 'unknown'
  }
}

function now(): Moment {
  const seconds = Math.floor(Date.now() / 1000)
  return { seconds, offset: localOffset(seconds) }
}

function localOffset(seconds: number): number {
  return -Math.round(new Date(seconds * 1000).getTimezoneOffset())
}
