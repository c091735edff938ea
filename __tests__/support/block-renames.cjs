// Preloaded into the Action: two renames in three fail, as under a virus scanner on Windows.
const fs = require('node:fs')

const { renameSync } = fs
let calls = 0
fs.renameSync = (from, to) => {
  if (++calls % 3 > 0) {
    throw Object.assign(new Error('EPERM: operation not permitted, rename'), { code: 'EPERM' })
  }
  renameSync(from, to)
}
