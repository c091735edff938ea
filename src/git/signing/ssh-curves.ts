/** The curves of ECDSA in SSH, from RFC 5656. `bytes` is the length of a coordinate. */
export const CURVES = [
  { name: 'nistp256', jwkName: 'P-256', nodeName: 'prime256v1', hash: 'sha256', bytes: 32 },
  { name: 'nistp384', jwkName: 'P-384', nodeName: 'secp384r1', hash: 'sha384', bytes: 48 },
  { name: 'nistp521', jwkName: 'P-521', nodeName: 'secp521r1', hash: 'sha512', bytes: 66 }
]
