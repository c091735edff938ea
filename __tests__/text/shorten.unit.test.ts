import { expect, test } from '@jest/globals'
import { shorten } from '../../src/text/printable.js'

test.each(['a', '😀', '👍🏽', '👨‍👩‍👧‍👦', '🇩🇪', '1️⃣', 'e\u0301\u0323'])('no cut splits %s', (character) => {
  const text = character.repeat(3)
  for (let most = 0; most < text.length; most++) {
    expect(shorten(text, most)).toBe(`${character.repeat(Math.floor(most / character.length))}...`)
  }
  expect(shorten(text, text.length)).toBe(text)
})
