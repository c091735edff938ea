import { readFileSync } from 'node:fs'
import { basename, dirname, join } from 'node:path'
import ts from 'typescript'
import * as tables from '../tables.mjs'

/** Gives each row of inputs.ts and outputs.ts its description as the comment that an editor shows. */
const documentRows = (context) => (file) => {
  const rows = tables[basename(file.fileName, '.ts')] ?? []
  const visit = (node) => {
    const row = node.type && ts.isTypeLiteralNode(node.type) && rows.find(({ key }) => key === node.name.text)
    if (!row) return ts.visitEachChild(node, visit, context)
    const text = `* ${row.description}${row.fallback ? ` Default: ${row.fallback}.` : ''} `
    return ts.addSyntheticLeadingComment(node, ts.SyntaxKind.MultiLineCommentTrivia, text, true)
  }
  return ts.visitEachChild(file, visit, context)
}

/** Compiles src/ into build/. Returns the declarations that the library's entry leads to, by path. */
export function compile() {
  const { fileNames, options } = ts.getParsedCommandLineOfConfigFile('tsconfig.json', {}, ts.sys)
  const program = ts.createProgram(fileNames, { ...options, declaration: true, noEmitOnError: true })
  const result = program.emit(undefined, undefined, undefined, false, { afterDeclarations: [documentRows] })
  if (result.emitSkipped) throw new Error('The source does not compile: run `npx tsc --noEmit`.')
  const files = new Set(['index.d.ts'])
  const read = (file) => readFileSync(join('build', file), 'utf8')
  for (const file of files) {
    for (const { fileName } of ts.preProcessFile(read(file)).importedFiles) {
      files.add(join(dirname(file), dirname(fileName), `${basename(fileName, '.js')}.d.ts`))
    }
  }
  return [...files].map((file) => [file, read(file)])
}
