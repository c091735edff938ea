import { MilepostError } from '../../errors/milepost-error.js'
import { quote, quoteSome } from '../../text/printable.js'
import { type HashKind, hashKindNamed } from '../formats/git-object.js'
import type { Config } from './config.js'

export interface RepositoryFormat {
  hash: HashKind
  usesReftable: boolean
  hasWorktreeConfig: boolean
}

const EXTENSION = 'extensions.'
/** Only the first three affect reading. The others are safe to ignore. */
const KNOWN_EXTENSIONS = [
  'objectformat',
  'refstorage',
  'worktreeconfig',
  'compatobjectformat',
  'noop',
  'noop-v1',
  'partialclone',
  'preciousobjects',
  'relativeworktrees',
  'submodulepathconfig'
]

/** Reads the format from the repository's own config, and refuses a version or extension that we do not know. */
export function readRepositoryFormat(config: Config): RepositoryFormat {
  const version = config.text('core.repositoryformatversion') ?? '0'
  if (version !== '0' && version !== '1') {
    throw unsupported(`unknown repository format version ${quote(version)}`)
  }
  const unknown = config.entries
    .filter(({ key }) => key.startsWith(EXTENSION))
    .map(({ key }) => key.slice(EXTENSION.length))
    .filter((name) => !KNOWN_EXTENSIONS.includes(name))
  // Version 0 predates extensions, so git ignores unknown ones there.
  if (version === '1' && unknown.length > 0) {
    throw unsupported(`unknown repository extension found: ${quoteSome(unknown)}`)
  }

  const hashName = config.text('extensions.objectformat') ?? 'sha1'
  const hash = hashKindNamed(hashName)
  if (!hash) throw unsupported(`unknown value ${quote(hashName)} of extensions.objectFormat`)
  const storage = config.text('extensions.refstorage') ?? 'files'
  if (storage !== 'files' && storage !== 'reftable') {
    throw unsupported(`unknown value ${quote(storage)} of extensions.refStorage`)
  }
  return {
    hash,
    usesReftable: storage === 'reftable',
    hasWorktreeConfig: config.flag('extensions.worktreeconfig') ?? false
  }
}

function unsupported(problem: string): MilepostError {
  return new MilepostError('unsupported', problem, 'Update milepost, or use a clone without it.')
}
