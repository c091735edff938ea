import { counted } from '../../text/printable.js'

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
