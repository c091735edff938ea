// Jest's transform for TypeScript. Loading the compiler would make each worker slow to start and large, and a large
// worker starts every process slowly. `npm run lint` checks the types.
const { transformSync } = require('esbuild')

exports.process = (text, sourcefile) =>
  transformSync(text, { loader: 'ts', target: 'es2023', sourcefile, sourcemap: 'inline' })
