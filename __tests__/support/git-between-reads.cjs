// Preloaded into the product: runs git's packing of refs once, just before we first touch the path that ends
// with PACK_BEFORE. That is the worst moment of a race, on every run.
const { execFileSync } = require('node:child_process')
const fs = require('node:fs')

let isDue = true
for (const name of ['statSync', 'readdirSync']) {
  const original = fs[name]
  fs[name] = (path, ...rest) => {
    if (isDue && String(path).endsWith(process.env.PACK_BEFORE)) {
      isDue = false
      execFileSync('git', ['pack-refs', '--all'])
    }
    return original(path, ...rest)
  }
}
require('node:module').syncBuiltinESMExports()
