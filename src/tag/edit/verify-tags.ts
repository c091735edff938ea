import { isValidRefName, TAGS } from '../../git/formats/ref.js'
import { workingFolder } from '../../git/repository/config-path.js'
import { realPath } from '../../git/repository/locate.js'
import type { Repository } from '../../git/repository/repository.js'
import { configuredVerifier, type Verifier } from '../../git/signing/configured-verifier.js'
import { splitSignature } from '../../git/signing/split-signature.js'
import { withSource } from '../../source/with-source.js'
import { decodeText } from '../../text/lossless-text.js'
import { printable } from '../../text/printable.js'
import { viewOf } from '../list/read-tag-view.js'
import { parseTagFormat } from '../list/tag-format.js'
import type { VerifyTagsOptions } from './edit-options.js'

export interface VerifiedTag {
  name: string
  isVerified: boolean
  /** What git prints on standard output for the tag, with its last newline. */
  output: string
  /** Whole lines for standard error: who signed, or what is wrong. */
  report: string
}

/** `git tag --verify`. It asks no remote, and changes nothing in the repository. */
export async function verifyTags({
  names,
  format,
  ...options
}: VerifyTagsOptions & { names: readonly string[] }): Promise<VerifiedTag[]> {
  const template = format === undefined ? undefined : parseTagFormat(withBareRefName(format))
  return withSource({ ...options, fetch: 'never' }, { revisions: [], branches: false }, async (source) => {
    // With `fetch: 'never'`, withSource fails unless there is a repository.
    const repository = source.repository as Repository
    const { config, env, workTree } = repository
    const verify = configuredVerifier(config, {
      env,
      cwd: workingFolder(realPath(options.path ?? '.'), workTree)
    })
    const results: VerifiedTag[] = []
    for (const name of names) {
      const result = { name, ...(await verifyTag(repository, name, verify)) }
      if (template) {
        const listed = result.isVerified ? source.refs.list(TAGS + name) : []
        const ref = listed.find((each) => each.name === TAGS + name)
        result.output = ref ? `${await source.fetchAsNeeded(() => template.fill(viewOf(source, ref)))}\n` : ''
      }
      results.push(result)
    }
    return results
  })
}

async function verifyTag(
  { refs, objects }: Repository,
  name: string,
  verify: Verifier
): Promise<Omit<VerifiedTag, 'name'>> {
  const ref = isValidRefName(TAGS + name) ? refs.get(TAGS + name) : undefined
  if (!ref) return failure(`tag '${name}' not found.`)
  const object = objects.read(ref.id)
  if (!object) return failure(`${name}: unable to read file.`)
  if (object.type !== 'tag') return failure(`${name}: cannot verify a non-tag object of type ${object.type}.`)
  const signed = splitSignature(object.data)
  if (!signed) return failure('no signature found', decodeText(object.data))
  const { isGood, report } = await verify(signed)
  return { isVerified: isGood, output: decodeText(signed.payload), report }
}

function failure(problem: string, output: string = ''): Omit<VerifiedTag, 'name'> {
  return { isVerified: false, output, report: `error: ${printable(problem)}\n` }
}

/** With --verify, git's `%(refname)` is `v1.0`, not `refs/tags/v1.0`. This rewrites a template to match. */
function withBareRefName(template: string): string {
  return template.replace(/%%|%\(refname(?::short|:l?strip=(\d+))?\)/g, (field, parts: string = '0') =>
    field === '%%' ? field : `%(refname:lstrip=${Number(parts) + 2})`
  )
}
