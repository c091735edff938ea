// Preloaded into the Action: kills it, with no chance to clean up, at its nth write, rename or removal.
const fs = require('node:fs')

let left = Number(process.env.KILL_AT_WRITE)
for (const name of ['writeFileSync', 'renameSync', 'rmSync']) {
  const original = fs[name]
  fs[name] = (path, ...rest) => {
    if (String(path).includes('.git') && !(name === 'rmSync' && !fs.existsSync(path)) && --left === 0) {
      if (name === 'writeFileSync') original(path, rest[0].slice(0, rest[0].length / 2))
      process.kill(process.pid, 'SIGKILL')
    }
    return original(path, ...rest)
  }
}
