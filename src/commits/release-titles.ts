// A release tool often commits the new version number. That commit records a release, and is no change to release.
import type { Version } from '../version/tags/version.js'
import { withoutNumber } from './log-entry.js'
import { splitLead } from './message-text.js'

/** What tells the title `tower v0.5.3` from the update of a dependency, such as `lodash v4.17.21`. */
export interface ProjectFacts {
  /** The names of the repository and of its packages, in lower case. */
  names: ReadonlySet<string>
  base: Version | undefined
}

const VERSION = String.raw`v?\d+\.\d+[\w.+-]*`
const NAMED = String.raw`(?:[\w@/.-]+[ @/-])?${VERSION}`
const CHORE_TYPE = String.raw`(?:chore|build|ci)(?:\([^()]*\))?: `
/** The titles that release tools give their commits, such as `chore(release): 1.2.3` or `Version Packages`. */
const FORMS = [
  `(?:bump: version|bump version:) ${VERSION} (?:→|->|to) ${VERSION}`,
  `(?:(?:chore|build|ci)\\(release\\)|release(?:\\([^()]*\\))?): (?:(?:prepare for|set \`package.json\` to) ${VERSION}|${NAMED}|publish|release)`,
  `${CHORE_TYPE}release(?: ${NAMED}| main| master| packages)?`,
  `(?:${CHORE_TYPE})?(?:(?:release(?: version)?|prepare (?:for )?release|bump version to) )?${VERSION}`,
  `(?:${CHORE_TYPE})?version packages(?: \\(\\w+\\))?`,
  String.raw`releasing: releasing \d+ package(?:s|\(s\))?`,
  String.raw`\[maven-release-plugin\] prepare .*`
]
const RELEASE_TITLE = new RegExp(`^(?:${FORMS.join('|')})$`, 'i')
const NAME_AND_VERSION = new RegExp(
  `^(?:${CHORE_TYPE})?(?:(?:release|prepare|publish) )?([\\w@/.-]+?)(?::? (?:release |version )?|[@/-])(${VERSION})(?: release)?$`,
  'i'
)
/** Every form holds one of these, so most titles need no closer look. */
const MAY_BE_RELEASE = /\d\.\d|releas|version/i
const CAPITAL_OR_VERB =
  /^[A-Z]|^(?:add|allow|bump|drop|fix|pin|require|support|test|update|upgrade|use)(?:e?[ds])?$/
const LONGEST_TITLE = 200

/** Whether a title only records a release. */
export function isReleaseTitle(title: string, project: ProjectFacts): boolean {
  if (title.length > LONGEST_TITLE || !MAY_BE_RELEASE.test(title)) return false
  const words = title.replace(/ ?\[(?:skip[ -]ci|ci[ -]skip|no ci)\]/gi, '').trim()
  const { rest } = splitLead(withoutNumber(words))
  if (RELEASE_TITLE.test(rest)) return true
  const [, name, version] = NAME_AND_VERSION.exec(rest) ?? []
  if (!name || /^(?:feat|fix|perf|revert)$/i.test(name)) return false
  // A project may go by a name that we cannot know. Then the title must be just like `tower v0.5.3`, and the version near.
  const mayBeUnknownName =
    rest === `${name} ${version}` && version.startsWith('v') && !CAPITAL_OR_VERB.test(name)
  return project.names.has(name.toLowerCase()) || (mayBeUnknownName && isNear(version, project.base))
}

/** Whether a version is the base's, or the patch or the minor after it. */
function isNear(version: string, base: Version | undefined): boolean {
  if (!base) return false
  const { major, minor, patch } = base.semver
  const numbers = version.replace(/^v|[-+].*/gi, '')
  return [`${minor}.${patch}`, `${minor}.${patch + 1}`, `${minor + 1}.0`].some(
    (end) => numbers === `${major}.${end}`
  )
}
