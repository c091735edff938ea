import { aliasVersions } from '../../version/tags/aliases.js'
import type { Version } from '../../version/tags/version.js'

const LONGEST_TAG = 128
const KEPT_END = 48

/**
 * The version in a form that is valid as an image tag, a file name and an artifact name. One that is too long loses its
 * middle, which keeps the numbers at its start and the hash at its end.
 */
export function spellSlug(semver: string): string {
  const slug = semver.replace('+', '-')
  return slug.length <= LONGEST_TAG
    ? slug
    : `${slug.slice(0, LONGEST_TAG - KEPT_END - 1)}-${slug.slice(-KEPT_END)}`
}

/** The moving tags, such as `1.4`, `1` and `latest`, that should point to this release and not to a higher one. */
export function dockerAliases(release: Version, higher: readonly Version[]): string[] {
  const fourNumbers = release.written.length === 4 ? [release.numbers] : []
  return [...fourNumbers, ...aliasVersions(release, higher), ...(higher.length > 0 ? [] : ['latest'])]
}

/** Combines each image with each tag. Registries need lower-case image names, and a repository's may have capitals. */
export function withImages(tags: readonly string[], images: readonly string[]): string[] {
  return images.length === 0
    ? [...tags]
    : images.flatMap((image) => tags.map((tag) => `${image.toLowerCase()}:${tag}`))
}

export function imageLabels(labels: {
  version: string
  revision: string
  source: string | undefined
  created: string
}): string[] {
  return Object.entries(labels).flatMap(([key, value]) =>
    value ? `org.opencontainers.image.${key}=${value}` : []
  )
}
