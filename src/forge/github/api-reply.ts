/** What the server answered, with any status. Nothing in it has been checked. */
export interface ApiReply {
  status: number
  headers: Record<string, string | number | undefined>
  data: unknown
  /** The server's words for an error, with the token masked. */
  message: string
}

/** What a request is for, as its errors put it. */
export interface Purpose {
  /** Completes "cannot ...". */
  action: string
  access: 'read' | 'write'
}
