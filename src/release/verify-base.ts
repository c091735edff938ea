import { MilepostError } from '../errors/milepost-error.js'
import { isAnnotated } from '../git/formats/ref.js'
import { quote } from '../text/printable.js'
import type { VersionTag } from '../version/rules/version-tags.js'
import { type ApiContext, withApi } from './with-api.js'

export async function verifyBase(source: ApiContext, base: VersionTag | undefined): Promise<void> {
  const fail = (problem: string): MilepostError =>
    new MilepostError(
      'unverified',
      problem,
      'Push a tag made with `git tag -s` and a key that GitHub knows, or leave out verify-tag.'
    )
  if (!base) throw fail('there is no version tag to verify')
  if (!isAnnotated(base.ref)) {
    throw fail(`the tag ${quote(base.name)} is unsigned: a lightweight tag cannot carry a signature`)
  }
  const { verified, reason } = await withApi(source, 'verify-tag', (api) =>
    api.verification(base.name, base.ref.id)
  )
  if (!verified) {
    throw fail(`GitHub does not verify the signature of the tag ${quote(base.name)}: ${quote(reason)}`)
  }
  source.journal.note(`GitHub verifies the signature of ${quote(base.name)}.`)
}
