import { type Identity, isoDate, wallClock } from '../../git/formats/identity.js'
import { counted } from '../../text/printable.js'

type DateFormat = (when: Pick<Identity, 'date' | 'zone'>) => string

const DAYS = 'Sunday Monday Tuesday Wednesday Thursday Friday Saturday'.split(' ')
export const MONTHS =
  'January February March April May June July August September October November December'.split(' ')
const SHORTHANDS: Record<string, string> = { F: '%Y-%m-%d', T: '%H:%M:%S', R: '%H:%M', D: '%m/%d/%y' }
const CONVERSION = /%(-?)(.?)/gs

const NAMED = new Map<string, string>([
  ['default', '%a %b %-d %T %Y %z'],
  ['short', '%F'],
  ['iso', '%F %T %z'],
  ['iso8601', '%F %T %z'],
  ['rfc', '%a, %-d %b %Y %T %z'],
  ['rfc2822', '%a, %-d %b %Y %T %z'],
  ['unix', '%s'],
  ['raw', '%s %z']
])

export const DATE_FORMAT_NAMES = [...NAMED.keys(), 'iso-strict', 'relative', 'format:...']

/** Returns a formatter that uses the author's zone and English names, or undefined for an unsupported format. */
export function dateFormat(name: string = 'default'): DateFormat | undefined {
  if (/^iso(8601)?-strict$/.test(name)) return isoDate
  if (name === 'relative') return ({ date }) => relativeDate(date, Math.floor(Date.now() / 1000))
  const given = NAMED.get(name) ?? /^format:(.*)/s.exec(name)?.[1]
  if (given === undefined) return undefined
  const template = given.replace(CONVERSION, (whole, _, letter: string) => SHORTHANDS[letter] ?? whole)
  const known = conversions({ date: 0, zone: '+0000' })
  if ([...template.matchAll(CONVERSION)].some(([, , letter]) => !(letter in known))) return undefined
  return (when) => {
    if (!isoDate(when)) return ''
    const values = conversions(when)
    return template.replace(CONVERSION, (_, isUnpadded: string, letter: string) =>
      isUnpadded ? values[letter].replace(/^[0 ]+(?=.)/, '') : values[letter]
    )
  }
}

function conversions({ date, zone }: Pick<Identity, 'date' | 'zone'>): Record<string, string> {
  const local = wallClock({ date, zone })
  const padded = (value: number, filler: string = '0'): string => String(value).padStart(2, filler)
  const [day, month] = [DAYS[local.getUTCDay()], MONTHS[local.getUTCMonth()]]
  return {
    Y: String(local.getUTCFullYear()),
    y: padded(local.getUTCFullYear() % 100),
    m: padded(local.getUTCMonth() + 1),
    d: padded(local.getUTCDate()),
    e: padded(local.getUTCDate(), ' '),
    H: padded(local.getUTCHours()),
    I: padded(local.getUTCHours() % 12 || 12),
    p: local.getUTCHours() < 12 ? 'AM' : 'PM',
    M: padded(local.getUTCMinutes()),
    S: padded(local.getUTCSeconds()),
    A: day,
    a: day.slice(0, 3),
    B: month,
    b: month.slice(0, 3),
    s: String(date),
    z: zone === '-0000' ? '+0000' : zone,
    n: '\n',
    t: '\t',
    '%': '%'
  }
}

/** Such as "3 weeks ago", in the units that git chooses. Each unit is rounded from the one before. */
export function relativeDate(date: number, now: number): string {
  const seconds = now - date
  const minutes = Math.round(seconds / 60)
  const hours = Math.round(minutes / 60)
  const days = Math.round(hours / 24)
  const months = Math.round((days * 12) / 365)
  const yearsAndMonths = [
    counted(Math.floor(months / 12), 'year'),
    ...(months % 12 ? [counted(months % 12, 'month')] : [])
  ]
  const spans: [boolean, string][] = [
    [seconds < 90, counted(seconds, 'second')],
    [minutes < 90, counted(minutes, 'minute')],
    [hours < 36, counted(hours, 'hour')],
    [days < 14, counted(days, 'day')],
    [days < 70, counted(Math.round(days / 7), 'week')],
    [days < 365, counted(Math.round(days / 30), 'month')],
    [days < 5 * 365, yearsAndMonths.join(', ')]
  ]
  const span = spans.find(([fits]) => fits)?.[1] ?? counted(Math.round(days / 365), 'year')
  return seconds < 0 ? 'in the future' : `${span} ago`
}
