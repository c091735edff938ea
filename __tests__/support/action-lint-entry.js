// Prints what GitHub's own parser finds in the action.yml on standard input. It loads only when bundled.
import { readFileSync } from 'node:fs'
import { NoOperationTraceWriter } from '@actions/workflow-parser'
import { parseAction } from '@actions/workflow-parser/actions/action-parser'

const { context } = parseAction(
  { name: 'action.yml', content: readFileSync(0, 'utf8') },
  new NoOperationTraceWriter()
)
console.log(JSON.stringify(context.errors.getErrors().map(({ message }) => message)))
