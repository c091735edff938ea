import { DAY } from '../../git/history/commit-graph.js'
import { MONTHS } from '../list/date-formats.js'

/** Seconds since 1970, and minutes east of UTC. */
export interface Moment {
  seconds: number
  offset: number
}

/** The local zone's minutes east of UTC at a time, in seconds since 1970. */
export type LocalOffset = (seconds: number) => number

// prettier-ignore
const ZONE_HOURS = new Map(Object.entries({
  z: 0, utc: 0, gmt: 0, wet: 0, bst: 1, cet: 1, cest: 2, eet: 2, eest: 3, jst: 9, nzst: 12, nzdt: 13,
  est: -5, edt: -4, cst: -6, cdt: -5, mst: -7, mdt: -6, pst: -8, pdt: -7, hst: -10
}))
const TIME = /(?<![\d:+-])(\d\d?):(\d\d)(?::(\d\d)(?:\.\d+)?)?|(?<=\dt)(\d\d)(\d\d)(\d\d)?(?:\.\d+)?/
const ZONE = /(?<=^|\s)([+-])(\d\d):?(\d\d)?(?!\d)/
/** Git reads the years 1970 to 2099. */
const END_OF_DATES = Date.UTC(2100, 0) / 1000

/** Reads the forms that git documents for GIT_COMMITTER_DATE: its own, RFC 2822 and ISO 8601. */
export function parseDate(given: string, localOffset: LocalOffset): Moment | undefined {
  const text = given.trim().toLowerCase()
  // A small number counts as seconds only with both an at sign and a zone.
  const raw = /^@(\d{1,15}) ([+-]\d{4})$/.exec(text) ?? /^@?([1-9]\d{8,9})(?:\s+(\S+))?$/.exec(text)
  if (raw) {
    const seconds = Number(raw[1])
    if (seconds >= END_OF_DATES && !(text.startsWith('@') && raw.at(2))) return undefined
    return { seconds, offset: zoneIn(raw.at(2) ?? '') ?? localOffset(seconds) }
  }
  const time = TIME.exec(text)
  if (!time) return undefined
  const rest = text.replace(TIME, ' ')
  const [hour, minute, second = 0] = time.slice(1).filter(Boolean).map(Number)
  const half = /\b([ap])m\b/.exec(rest)?.[1]
  const day = dayIn(rest.replace(ZONE, ' '))
  if (day === undefined || hour > 24 || minute > 59 || second > 60) return undefined
  const wall = day + (half ? (hour % 12) + (half === 'p' ? 12 : 0) : hour) * 3600 + minute * 60 + second
  const offset = zoneIn(rest) ?? offsetOfWallClock(wall, localOffset)
  const seconds = wall - offset * 60
  return seconds < 0 ? undefined : { seconds, offset }
}

/** As an object's header holds it, such as `1112911993 +0200`. */
export function spellMoment({ seconds, offset }: Moment): string {
  const minutes = Math.abs(offset)
  const digits = String(Math.floor(minutes / 60) * 100 + (minutes % 60)).padStart(4, '0')
  return `${seconds} ${offset < 0 ? '-' : '+'}${digits}`
}

function offsetOfWallClock(wall: number, localOffset: LocalOffset): number {
  return localOffset(wall - localOffset(wall - DAY) * 60)
}

function zoneIn(text: string): number | undefined {
  const [, sign, hours, minutes = '0'] = ZONE.exec(text) ?? []
  if (sign && Number(hours) < 24 && Number(minutes) < 60) {
    return Number(`${sign}1`) * (Number(hours) * 60 + Number(minutes))
  }
  return wordsIn(text)
    .flatMap((word) => ZONE_HOURS.get(word) ?? [])
    .map((hoursEast) => hoursEast * 60)
    .at(0)
}

/** The day's first second, as if the zone were UTC. */
function dayIn(text: string): number | undefined {
  const fits = ([year, month, day]: number[]): boolean =>
    year >= 1970 && year < 2100 && month >= 1 && month <= 12 && day >= 1 && day <= 31
  const found = readingsOf(text).find(fits)
  return found && Date.UTC(found[0], found[1] - 1, found[2]) / 1000
}

/** Each year, month and day that the text could mean, the likeliest first. */
function readingsOf(text: string): number[][] {
  const numbers = (/\b(\d{4})(\d\d)(\d\d)(?!\d)/.exec(text)?.slice(1) ?? text.match(/\d+/g) ?? []).map(Number)
  const [first, second, third] = numbers
  const words = wordsIn(text).filter((word) => word.length >= 3)
  const month = MONTHS.findIndex((name) => words.some((word) => name.toLowerCase().startsWith(word))) + 1
  if (month > 0) return [first > 31 ? [first, month, second] : [fullYear(second), month, first]]
  const dayFirst = [fullYear(third), second, first]
  const monthFirst = [fullYear(third), first, second]
  if (first > 31) {
    return [
      [fullYear(first), second, third],
      [fullYear(first), third, second]
    ]
  }
  return /\d\.\d/.test(text) ? [dayFirst, monthFirst] : [monthFirst, dayFirst]
}

function fullYear(year: number): number {
  if (year < 38) return year + 2000
  return year >= 70 && year < 100 ? year + 1900 : year
}

function wordsIn(text: string): string[] {
  return text.match(/[a-z]+/g) ?? []
}
