import { damaged } from '../../errors/milepost-error.js'
import type { GitObject, HashKind } from '../formats/git-object.js'
import { FLUSH, readPackets, writePackets } from '../formats/pkt-line.js'
import type { Ref } from '../formats/ref.js'
import { writePack } from '../formats/write-pack.js'
import { Refusal } from './refusal.js'
import { capabilitiesIn, readTextReply } from './replies.js'
import { type RetryOptions, withRetries } from './retry.js'
import type { Transport } from './transport.js'

export interface PushResult {
  /** False only if this push certainly did not create the ref. After a lost reply, it may have. */
  mayBeOurs: boolean
  /** The server's words, if it refused. */
  refusal?: string | undefined
}

const REPORT_BAND = 1
const MOST_REFUSAL_CHARACTERS = 2000

/**
 * Creates a ref, unless one of that name exists. Only `objects` are sent, so the server must already have everything
 * else that the ref leads to.
 */
export async function pushNewRef(
  transport: Transport,
  ref: Ref,
  objects: readonly GitObject[],
  options: RetryOptions & { hash: HashKind }
): Promise<PushResult> {
  const { hash } = options
  let wasAnswerLost = false
  const attempt = async (): Promise<PushResult> => {
    const lines = await transport.send(0, undefined, readTextReply)
    if (lines.some((line) => line.split('\0')[0].endsWith(` ${ref.name}`))) {
      return { mayBeOurs: wasAnswerLost }
    }
    const advertised = capabilitiesIn(lines)
    const asked = ['report-status', 'side-band-64k', `object-format=${hash.name}`].filter((name) =>
      advertised.includes(name)
    )
    const command = `${'0'.repeat(hash.digits)} ${ref.id} ${ref.name}\0${asked.join(' ')}`
    const body = Buffer.concat([writePackets([command, FLUSH]), writePack(objects, hash)])
    const wasLostBefore = wasAnswerLost
    wasAnswerLost = true
    const refusal = await transport.send(0, body, (reply) =>
      asked.includes('report-status') ? readPushReport(reply) : undefined
    )
    return {
      mayBeOurs: wasLostBefore || refusal === undefined,
      refusal: refusal && transport.masked(refusal)
    }
  }
  return withRetries(attempt, options).catch((error: unknown) => {
    if (error instanceof Refusal) return { mayBeOurs: false, refusal: error.reason }
    throw error
  })
}

/** Returns undefined if the ref was created, and otherwise the reason, with what the server's hooks printed. */
export function readPushReport(reply: Buffer): string | undefined {
  const packets = [...readPackets(reply)].filter((packet) => typeof packet !== 'number')
  const inBands = (isWanted: (band: number) => boolean): Buffer =>
    Buffer.concat(packets.filter(([band]) => isWanted(band)).map((packet) => packet.subarray(1)))
  const report = inBands((band) => band === REPORT_BAND)
  const lines = readTextReply(report.length > 0 ? report : reply)
  if (lines.some((line) => line.startsWith('ok '))) return undefined
  const reasons = lines.flatMap((line) => /^(?:ng [^ ]+|unpack(?! ok)) ([^\n]+)/.exec(line)?.[1] ?? [])
  const printed = inBands((band) => band === 2 || band === 3).toString('utf8', 0, MOST_REFUSAL_CHARACTERS)
  const refusal = [reasons.join('; '), hookMessage(printed)].filter(Boolean).join(': ')
  if (!refusal) throw damaged('the report on the push is empty')
  return refusal
}

/** Hooks frame their message with empty lines and an `error:` before each line, and may print it more than once. */
function hookMessage(printed: string): string {
  const lines = printed.split(/[\r\n]/).map((line) => line.replace(/^(?:\s*error:)+/, '').trim())
  return [...new Set(lines)].filter(Boolean).join(' ')
}
