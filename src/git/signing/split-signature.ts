export interface SignedTag {
  payload: Buffer
  signature: string
  kind: 'ssh' | 'openpgp' | 'x509'
}

const OPENINGS: [string, SignedTag['kind']][] = [
  ['SSH SIGNATURE', 'ssh'],
  ['PGP SIGNATURE', 'openpgp'],
  ['PGP MESSAGE', 'openpgp'],
  ['SIGNED MESSAGE', 'x509']
]

/** A message may quote a signature, so the tag's own is the last one that begins a line. */
export function splitSignature(tagObject: Buffer): SignedTag | undefined {
  const text = tagObject.toString('latin1')
  const [{ start, kind }] = OPENINGS.map(([label, kind]) => ({
    start: `\n${text}`.lastIndexOf(`\n-----BEGIN ${label}-----`),
    kind
  })).sort((one, other) => other.start - one.start)
  if (start < 0) return undefined
  const payload = Buffer.from(withoutSignatureHeaders(text.slice(0, start)), 'latin1')
  return { payload, signature: tagObject.toString('utf8', start), kind }
}

/** A header may hold the signature of the tag's twin in the other hash function, which is not itself signed. */
function withoutSignatureHeaders(text: string): string {
  const end = text.indexOf('\n\n') + 1 || text.length
  const headers = text.slice(0, end).split(/(?<=\n)(?! )/)
  return headers.filter((header) => !/^gpgsig(-sha256)? /.test(header)).join('') + text.slice(end)
}
