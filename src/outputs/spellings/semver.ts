import { buildMetadata, continuesBase, type Position } from './position.js'

export function spellSemver({ base, snapshot }: Position): string {
  if (!snapshot) return base.semver.raw
  // `0.dev` sorts below alpha, beta and rc, which plain `dev` would not.
  const start = continuesBase(base, snapshot) ? `${base.semver.version}.` : `${snapshot.target}-`
  return `${start}0.dev.${snapshot.distance}${snapshot.label && `.${snapshot.label}`}+${buildMetadata(snapshot)}`
}

export function semverParts(version: string): {
  major: number
  minor: number
  patch: number
  prerelease: string
} {
  const [, major, minor, patch, prerelease] = /^(\d+)\.(\d+)\.(\d+)-?([^+]*)/.exec(version) as RegExpExecArray
  return { major: Number(major), minor: Number(minor), patch: Number(patch), prerelease }
}
