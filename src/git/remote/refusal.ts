import { MilepostError } from '../../errors/milepost-error.js'
import { doWithoutRemote } from '../../errors/remedies.js'
import { quote } from '../../text/printable.js'
import { PassingFault } from './retry.js'

/** The server understood a request and will not serve it. */
export class Refusal extends MilepostError {
  constructor(
    url: string,
    readonly reason: string
  ) {
    super('network', `${url} refused a request: ${quote(reason)}`, `To do without it, ${doWithoutRemote()}.`)
  }
}

const ABOUT_LOAD =
  /busy|\b(over)?load|try again|retry|later|too many|unavailable|temporar|time[d ]*out|capacity|rate.?limit|throttl|concurren|queue|maintenance/i
const ABOUT_THE_REQUEST =
  /filter|deepen|shallow|capabilit|protocol|support|allow|expected|invalid|unknown (command|argument)|not (our ref|valid|found|implemented)|denied|forbidden|disabled/i

/** Classifies an `ERR` line by its wording: servers use it both for a final refusal and for a passing overload. */
export function errorForLine(url: string, reason: string): MilepostError {
  const problem = `${url} answered ${quote(reason)}`
  if (ABOUT_LOAD.test(reason)) return new PassingFault('busy', problem)
  return ABOUT_THE_REQUEST.test(reason) ? new Refusal(url, reason) : new PassingFault('server', problem)
}
