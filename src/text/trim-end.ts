/**
 * Removes any of `characters` from the end of a text. JavaScript's own `trimEnd` removes more kinds of white space than
 * git does, and a pattern such as `/ +$/` takes quadratic time on a long run of spaces.
 */
export function trimEnd(text: string, characters: string): string {
  let end = text.length
  while (end > 0 && characters.includes(text[end - 1])) end--
  return text.slice(0, end)
}
