const EMOJI = String.raw`\p{Extended_Pictographic}|\p{Emoji_Modifier}|\p{Regional_Indicator}|\u200d|\ufe0f|[\u{e0020}-\u{e007f}]|[\d#*]\ufe0f?\u20e3|:[\w+-]{1,50}:`
const KEY = String.raw`(?:[A-Za-z]\w{0,20}-|[A-Z]{0,9}#)\d{1,12}`
const KEYS = `${KEY}(?:[, /]{1,2}${KEY}){0,9}`
/** Without brackets a key needs capitals, which tell it from a word such as `utf-8`. */
const BARE_KEY = String.raw`(?:[A-Z][A-Z\d_]{1,20}-|#)\d{1,12}(?=[:,\s])`
const LEAD = String.raw`(?:${EMOJI}|(\[(?:${KEYS}|\d{1,12})\]|\(${KEYS}\)|${BARE_KEY})(?:[:,]| [-|:](?= ))?)\s*`
let leadPattern: RegExp | undefined

/** Parts a title from the emoji, `:names:` and tickets that it begins with. */
export function splitLead(title: string): { tickets: string[]; rest: string } {
  // Unicode's classes are slow to build, and most runs read no commit.
  leadPattern ??= new RegExp(LEAD, 'uy')
  leadPattern.lastIndex = 0
  const tickets: string[] = []
  let end = 0
  for (let found = leadPattern.exec(title); found; found = leadPattern.exec(title)) {
    if (found[1]) tickets.push(found[1])
    end = leadPattern.lastIndex
  }
  return { tickets, rest: title.slice(end) }
}
