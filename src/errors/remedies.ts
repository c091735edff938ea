/** How the user runs milepost, which decides how a remedy spells an input. */
type EntryPoint = 'action' | 'command' | 'library'
let entryPoint: EntryPoint = 'library'

/** A process has one entry point, which calls this as it starts. */
export function setEntryPoint(given: EntryPoint): void {
  entryPoint = given
}

/** Chooses between the Action's wording and that of the command and the library. */
export function inActionOr(inAction: string, elsewhere: string): string {
  return entryPoint === 'action' ? inAction : elsewhere
}

/** An input with its value, as the reader would type it. */
export function setting(name: string, value: string): string {
  // The value is quoted if it has a character that YAML or a shell might treat as syntax, such as `*`.
  const typed = /^[\w$][\w./:@${} -]*$/.test(value) && !value.endsWith(':') ? value : `'${value}'`
  if (entryPoint === 'action') return `\`${name}: ${typed}\``
  return entryPoint === 'command' ? `\`--${name}=${typed}\`` : `\`${name}: '${value}'\``
}

/** Writes advice whose settings belong in the settings file, where the command's flags would be wrong. */
export function forSettingsFile<T>(write: () => T): T {
  const actual = entryPoint
  if (actual === 'command') entryPoint = 'action'
  try {
    return write()
  } finally {
    entryPoint = actual
  }
}

/** Advice on getting the whole history with git. It begins in lower case, to fit inside a sentence. */
export function fetchByGit(): string {
  return inActionOr('check out with `fetch-depth: 0`', 'run `git fetch --unshallow --tags`')
}

/** Advice on getting an answer without the remote. It begins in lower case, to fit inside a sentence. */
export function doWithoutRemote(): string {
  return `${fetchByGit()}, and set ${setting('fetch', 'never')}`
}
