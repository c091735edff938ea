/** Gives the armoured signature of a payload. It ends in a newline. */
export type Signer = (payload: Buffer) => Promise<string>
