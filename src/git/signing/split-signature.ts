import { splitSignature as splitText } from '../formats/tag.js'

/** All but `signature` and `kind` comes from the bytes that the signature covers. */
export interface SignedTag {
  payload: Buffer
  signature: string
  kind: 'ssh' | 'openpgp' | 'x509'
  /** The tagger's date, in seconds. */
  date: number | undefined
  /** What is wrong with the tag's headers, if anything. Such a tag is rejected whatever its signature. */
  fault: string | undefined
}

/** The kinds of signature, by the first word after `BEGIN`. */
const KINDS: Record<string, SignedTag['kind']> = { SSH: 'ssh', PGP: 'openpgp', SIGNED: 'x509' }

/**
 * Splits a tag object into its signature and the signed bytes; undefined if it is not signed. A message may quote a
 * signature, so the tag's own is the last one that begins a line.
 */
export function splitSignature(tagObject: Buffer): SignedTag | undefined {
  // In Latin-1, each character is one byte.
  const { message: text, signature } = splitText(tagObject.toString('latin1'))
  if (!signature) return undefined
  const end = text.indexOf('\n\n') + 1 || text.length
  const headers = text.slice(0, end).split(/(?<=\n)(?! )/)
  // A gpgsig header holds the signature of the same tag under the other hash function (SHA-1 or SHA-256). That header
  // is not part of the signed bytes.
  const signed = headers.filter((header) => !/^gpgsig(-sha256)? /.test(header))
  const tagger = signed.find((header) => header.startsWith('tagger '))?.split('\n', 1)[0]
  // Git takes a date only if a zone follows it.
  const date = tagger && />[ \t\r]*(\d+)[ \t\r]*[+-]\d[^>]*$/.exec(tagger)?.[1]
  return {
    payload: Buffer.from(signed.join('') + text.slice(end), 'latin1'),
    signature: tagObject.toString('utf8', text.length),
    kind: KINDS[signature.split(' ', 2)[1]],
    date: date ? Number(date) : undefined,
    fault: faultIn(headers, tagger)
  }
}

function faultIn(headers: string[], tagger: string | undefined): string | undefined {
  // Git writes at most one gpgsig header. If there are several, it leaves some of them in the bytes that it verifies.
  if (headers.filter((header) => header.startsWith('gpgsig')).length > 1) {
    return 'the tag has several gpgsig headers'
  }
  if (headers.some((header) => header.includes('\0'))) return "the tag's headers hold a NUL"
  if (!/^[^<]*<[^>]*>/.test(tagger ?? '')) return 'the tag has no tagger with an <address>'
  return undefined
}
