/** The value of an author, committer or tagger header. */
export interface Identity {
  name: string
  email: string
  /** Seconds since 1970; 0 when it cannot be read. */
  date: number
  /** Such as +0100. */
  zone: string
}

export function parseIdentity(header: string): Identity {
  const [open, close] = [header.indexOf('<'), header.lastIndexOf('>')]
  const [, date = '0', zone = '+0000'] = /^>[ \t\r]*(\d+)(?: ([+-]\d{4}))?/.exec(header.slice(close)) ?? []
  return {
    name: header.slice(0, Math.max(open, 0)).replace(/^[ \t\r]+|(?<![ \t\r])[ \t\r]+$/g, ''),
    email: header.slice(open + 1, close),
    date: Number(date),
    zone
  }
}

/** Shifts a date so that its UTC fields show the author's local time. */
export function wallClock({ date, zone }: Pick<Identity, 'date' | 'zone'>): Date {
  const minutes = Number(zone.slice(0, 3)) * 60 + Number(zone[0] + zone.slice(3))
  return new Date((date + minutes * 60) * 1000)
}

/** ISO 8601 in the author's zone, as git's `iso-strict`. Empty for a date outside JavaScript's range. */
export function isoDate({ date, zone }: Pick<Identity, 'date' | 'zone'>): string {
  const local = wallClock({ date, zone })
  if (Number.isNaN(local.getTime())) return ''
  return local
    .toISOString()
    .replace('.000Z', local.getTime() !== date * 1000 ? `${zone.slice(0, 3)}:${zone.slice(3)}` : 'Z')
}
