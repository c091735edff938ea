import { withoutNumber } from './log-entry.js'
import { splitLead } from './title-lead.js'

const VERSION = String.raw`v?\d+\.\d+[\w.+-]*`
const NAMED = String.raw`(?:[\w@/.-]+[ @/-])?${VERSION}`
const SILENT_TYPE = String.raw`(?:chore|build|ci)(?:\([^()]*\))?: `
const FORMS = [
  `(?:bump: version|bump version:) ${VERSION} (?:→|->|to) ${VERSION}`,
  `(?:(?:chore|build|ci)\\(release\\)|release(?:\\([^()]*\\))?): (?:(?:prepare for|set \`package.json\` to) ${VERSION}|${NAMED}|publish|release)`,
  `${SILENT_TYPE}release(?: ${NAMED}| main| master| packages)?`,
  `(?:${SILENT_TYPE})?(?:(?:release(?: version)?|prepare (?:for )?release|bump version to) )?${VERSION}`,
  `(?:${SILENT_TYPE})?version packages(?: \\(\\w+\\))?`,
  String.raw`\[maven-release-plugin\] prepare .*`
]
const RELEASE_TITLE = new RegExp(`^(?:${FORMS.join('|')})$`, 'i')
const LONGEST_TITLE = 200

/** Whether a title only records a release, as release tools write it. */
export function isReleaseTitle(title: string): boolean {
  if (title.length > LONGEST_TITLE) return false
  const words = title.replace(/ ?\[(?:skip[ -]ci|ci[ -]skip|no ci)\]/gi, '').trim()
  return RELEASE_TITLE.test(splitLead(withoutNumber(words)).rest)
}
