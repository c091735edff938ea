// The format is in ssh-keygen's manual, under ALLOWED SIGNERS.
import { quote } from '../../text/printable.js'

export interface AllowedSigner {
  line: number
  /** Patterns, with commas between them. */
  principals: string
  /** In SSH's encoding. */
  publicKey: Buffer
  namespaces?: string
  /** When the key is valid, in seconds since 1970. Both ends are included. */
  validAfter?: number
  validBefore?: number
  /** What is wrong with the line. Such a line allows nobody to sign. */
  fault?: string
}

/** OpenSSH ends the principals at their first closing quote, whatever follows it. */
const PRINCIPALS = /[^ \t\r"]*(?:"[^"]*")?/y
const FIELD = /(?:"(?:\\"|[^"])*"|[^ \t"])+/y
const KEY = /^((?:ssh|ecdsa|sk|rsa)-[^ \t"]+)[ \t]+([A-Za-z\d+/]+={0,2})(?:[ \t\r]|$)/
const OPTION = /([^=,]*)(?:="((?:\\"|[^"])*)")?(?:,(?!$)|$)/y
const TIME = /^(\d{4})(\d\d)(\d\d)(?:(\d\d)(\d\d)(\d\d)?)?(Z|UTC)?$/i

/** Parses an allowed-signers file. A bad line gets a `fault`, and does not affect the other lines. */
export function readAllowedSigners(text: string): AllowedSigner[] {
  return text.split('\n').flatMap((whole, index) => {
    const content = whole.split('\0', 1)[0].replace(/^[ \t]+|\r$/g, '')
    return content === '' || content.startsWith('#') ? [] : [{ ...readLine(content), line: index + 1 }]
  })
}

function readLine(content: string): Omit<AllowedSigner, 'line'> {
  const [principals, rest] = takeField(content, PRINCIPALS)
  const [options, keyText] = KEY.test(rest) ? ['', rest] : takeField(rest, FIELD)
  const [, type = '', base64 = ''] = KEY.exec(keyText) ?? []
  const publicKey = Buffer.from(base64, 'base64')
  const signer = { principals: principals.replaceAll('"', ''), publicKey }
  if (!type) {
    return { ...signer, publicKey: Buffer.alloc(0), fault: 'is not a principal followed by a public key' }
  }
  if (publicKey.toString('base64') !== base64) return { ...signer, fault: 'has a damaged key' }
  const named = type.startsWith('rsa-sha2-') ? 'ssh-rsa' : type
  if (publicKey[3] !== named.length || publicKey.toString('latin1', 4, 4 + named.length) !== named) {
    return { ...signer, fault: `has a key that is not of the type ${quote(type)}` }
  }
  return { ...signer, ...readOptions(options) }
}

function takeField(text: string, pattern: RegExp): [string, string] {
  pattern.lastIndex = 0
  const [field = ''] = pattern.exec(text) ?? []
  return [field, text.slice(field.length).replace(/^[ \t]+/, '')]
}

function readOptions(text: string): Partial<AllowedSigner> {
  const options: Partial<AllowedSigner> = {}
  const seen = new Set<string>()
  for (OPTION.lastIndex = 0; OPTION.lastIndex < text.length;) {
    const match = OPTION.exec(text)
    if (!match) return { fault: 'has options that are not name="value", with commas between them' }
    const [name, value] = [match[1].toLowerCase(), match.at(2)?.replaceAll('\\"', '"')]
    if (!['namespaces', 'valid-after', 'valid-before'].includes(name)) {
      return { fault: `has the option ${quote(name)}, which is not supported` }
    }
    if (value === undefined || seen.has(name)) return { fault: `must give ${name} one value` }
    seen.add(name)
    if (name === 'namespaces') {
      options.namespaces = value
      continue
    }
    const time = readTime(value)
    if (!time) return { fault: `has the ${name} ${quote(value)}, which is not YYYYMMDD[HHMM[SS]][Z]` }
    options[name === 'valid-after' ? 'validAfter' : 'validBefore'] = time
  }
  const { validAfter = 0, validBefore = Infinity } = options
  return validBefore > validAfter
    ? options
    : { fault: 'has a valid-before that is not later than its valid-after' }
}

function readTime(text: string): number | undefined {
  const match = TIME.exec(text)
  if (!match) return undefined
  const [year, month, day, hour, minute, second] = [1, 2, 3, 4, 5, 6].map((at) => Number(match.at(at) ?? 0))
  if (year < 1970 || month < 1 || month > 12 || day < 1 || day > 31) return undefined
  if (hour > 23 || minute > 59 || second > 61) return undefined
  const parts = [year, month - 1, day, hour, minute, second] as const
  return (match[7] ? Date.UTC(...parts) : new Date(...parts).getTime()) / 1000
}
