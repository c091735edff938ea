// `checkout-refs` is for later steps that run `git describe`. Git does not know which tag the run is for.
import { Names } from '../describe/names.js'
import { preferredLabel } from '../describe/read-nearest-name.js'
import { type PeeledRef, tagName, TAGS } from '../git/formats/ref.js'
import type { Release } from '../publish/publish-tags.js'
import { RefView } from '../source/ref-view.js'
import type { Source } from '../source/source.js'
import type { Target } from '../source/target.js'
import { quote } from '../text/printable.js'

/** Warns if `git describe` in the checkout will name HEAD after another tag than the one that was pushed or created. */
export async function warnIfGitPrefersAnother(
  source: Source,
  target: Target,
  releases: readonly Release[]
): Promise<void> {
  const { repository, reader, journal } = source
  const bases = releases.map(({ versions }) => versions.base?.ref.name)
  const meant = target.tag ?? (releases.length === 1 && releases[0].tagCreated ? bases[0] : undefined)
  if (!repository || !meant) return
  // Git sees the tags that are stored, and all local ones, even those that this run ignores.
  const stored = new RefView(repository.refs, reader, journal, '')
  if (!source.fetchesTagsOnly) for (const ref of source.refs.remoteTags()) stored.set(ref)
  const preferred = await source.fetchIfPossible((): PeeledRef | undefined => {
    const onHead = stored.list(TAGS).filter(({ peeled }) => peeled === stored.get('HEAD')?.id)
    const name = onHead.some((ref) => ref.name === meant) && new Names(onHead).of(onHead[0].peeled)
    return name ? preferredLabel(stored, name, TAGS).ref : undefined
  })
  // If an alias such as v1 was pushed and git prefers the release, the build gets the right version.
  if (!preferred || preferred.name === meant || (bases.includes(preferred.name) && !bases.includes(meant))) {
    return
  }
  const name = meant.slice(TAGS.length)
  journal.warn(
    `git describe --tags in a later step will give ${quote(tagName(preferred))}, which is on the same commit, and not ${quote(name)}. Add --match ${quote(name)} to it, or give your build tool the version, as SETUPTOOLS_SCM_PRETEND_VERSION does for setuptools-scm.`
  )
}
