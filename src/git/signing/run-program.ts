import { spawn } from 'node:child_process'
import { accessSync, constants, mkdtempSync, rmSync, statSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { delimiter, isAbsolute, join } from 'node:path'
import { messageOf, MilepostError } from '../../errors/milepost-error.js'
import { writeFailure } from '../../errors/write-failure.js'
import type { Environment } from '../repository/locate.js'

export interface Surroundings {
  env: Environment
  cwd: string
  /** Whether a person is there to type a passphrase. */
  mayPrompt?: boolean
  /** How long the program may take. */
  seconds?: number
}

export interface ProgramResult {
  isSuccess: boolean
  stdout: string
  stderr: string
}

const PACKAGES = { gpg: 'GnuPG', 'ssh-keygen': 'OpenSSH' }
type Program = keyof typeof PACKAGES

const IS_WINDOWS = process.platform === 'win32'
/**
 * The environment variables that the programs need to find their keys, their agent and the terminal. No other is passed
 * on, because any other might hold a token.
 */
const PASSED_ON =
  /^(HOME|USER|LOGNAME|GNUPGHOME|GPG_(TTY|AGENT_INFO)|PINENTRY_USER_DATA|SSH_(AUTH_SOCK|ASKPASS(_REQUIRE)?|SK_PROVIDER)|TERM|(WAYLAND_)?DISPLAY|XAUTHORITY|XDG_(RUNTIME_DIR|SESSION_TYPE)|DBUS_SESSION_BUS_ADDRESS|LANG(UAGE)?|LC_[A-Z]+|TZ|TMPDIR|TE?MP|USERPROFILE|HOME(DRIVE|PATH)|(LOCAL)?APPDATA|PROGRAMDATA|SYSTEMROOT)$/i

/** Runs a program from PATH, with no shell and no token, and ends it if it takes too long. */
export async function runProgram(
  program: Program,
  args: string[],
  input: Buffer,
  { env, cwd, mayPrompt = false, seconds = mayPrompt ? 300 : 30 }: Surroundings
): Promise<ProgramResult> {
  const folders = searchedFolders(env)
  const child = spawn(findProgram(program, folders), args, {
    cwd,
    env: {
      ...Object.fromEntries(Object.entries(env).filter(([name]) => PASSED_ON.test(name))),
      ...(!mayPrompt && { SSH_ASKPASS_REQUIRE: 'never' }),
      PATH: folders.join(delimiter)
    },
    // In a session of its own, a program has no terminal to ask on.
    detached: !mayPrompt && !IS_WINDOWS,
    windowsHide: true
  })
  const [stdout, stderr]: Buffer[][] = [[], []]
  child.stdout.on('data', (chunk: Buffer) => stdout.push(chunk))
  child.stderr.on('data', (chunk: Buffer) => stderr.push(chunk))
  // A program that fails early does not read its input, and its status tells why.
  child.stdin.on('error', () => undefined).end(input)

  let timer: NodeJS.Timeout | undefined
  return new Promise<ProgramResult>((resolve, reject) => {
    timer = setTimeout(() => {
      child.kill('SIGKILL')
      for (const stream of child.stdio) stream?.destroy()
      const remedy = 'Check that its agent runs, and that it waits for no passphrase, card or lock.'
      reject(new MilepostError('limit', `${program} gave no answer in ${seconds} seconds`, remedy))
    }, seconds * 1000)
    child.on('error', (error) => reject(unusable(program, messageOf(error))))
    child.on('close', (status) =>
      resolve({ isSuccess: status === 0, stdout: textOf(stdout), stderr: textOf(stderr) })
    )
  }).finally(() => clearTimeout(timer))
}

/** The absolute entries of PATH. An empty or relative one could run a program from the repository's own files. */
function searchedFolders(env: Environment): string[] {
  const path = env.PATH ?? env.Path ?? ''
  return path.split(delimiter).filter((folder) => isAbsolute(folder))
}

function findProgram(program: Program, folders: string[]): string {
  const found = folders.map((folder) => join(folder, IS_WINDOWS ? `${program}.exe` : program)).find(canRun)
  if (!found) throw unusable(program, 'it is not on PATH')
  return found
}

function canRun(path: string): boolean {
  try {
    accessSync(path, constants.X_OK)
    return statSync(path).isFile()
  } catch {
    return false
  }
}

function unusable(program: Program, reason: string): MilepostError {
  const remedy = `Install ${PACKAGES[program]}, and put its folder on PATH.`
  return new MilepostError('unsupported', `cannot run ${program}: ${reason}`, remedy)
}

function textOf(chunks: Buffer[]): string {
  return Buffer.concat(chunks).toString().replaceAll('\r\n', '\n')
}

/** Passes content to a program that only takes it as a file. Use it for a signature or a public key, never a secret. */
export async function withTemporaryFile<T>(content: string, use: (path: string) => Promise<T>): Promise<T> {
  const folder = writing(() => mkdtempSync(join(tmpdir(), 'milepost-')))
  try {
    const path = join(folder, 'file')
    writing(() => writeFileSync(path, Buffer.from(content), { mode: 0o600 }))
    return await use(path)
  } finally {
    rmSync(folder, { recursive: true, force: true })
  }
}

function writing<T>(operation: () => T): T {
  try {
    return operation()
  } catch (error) {
    throw writeFailure('create a temporary file', error).withHint('TMPDIR chooses the folder.')
  }
}
