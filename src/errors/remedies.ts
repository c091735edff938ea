/** Where messages are read. One process has one door, so that door says it once. */
type Door = 'action' | 'command' | 'library'
let door: Door = 'library'

export function speakFor(given: Door): void {
  door = given
}

export function byDoor(inAction: string, elsewhere: string): string {
  return door === 'action' ? inAction : elsewhere
}

/** An input with its value, as the reader would type it. */
export function setting(name: string, value: string): string {
  // YAML and shells both read some first or inner characters as their own.
  const typed = /^[\w$][\w./:@${} -]*$/.test(value) && !value.endsWith(':') ? value : `'${value}'`
  if (door === 'action') return `\`${name}: ${typed}\``
  return door === 'command' ? `\`--${name}=${typed}\`` : `\`${name}: '${value}'\``
}

/** How to get all of history by other means. It begins in lower case. */
export function fetchByGit(): string {
  return byDoor('check out with `fetch-depth: 0`', 'run `git fetch --unshallow --tags`')
}

/** How to get an answer without the remote. It begins in lower case. */
export function doWithoutRemote(): string {
  return `${fetchByGit()}, and set ${setting('fetch', 'never')}`
}
