/** All that opens a connection. It is asked for in this one place, so that the bundle holds the HTTP client once. */
export function loadNetwork(): Promise<typeof import('./network.js')> {
  return import('./network.js')
}
