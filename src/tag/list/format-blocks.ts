import { MilepostError } from '../../errors/milepost-error.js'
import { encodeText } from '../../text/lossless-text.js'
import { printable } from '../../text/printable.js'
import { alignment } from './alignment.js'

/** A block's `parts` are its text so far: for `%(if)` the condition, then each branch that has begun. */
type Block = { parts: Buffer[][] } & (
  | { kind: 'line' }
  | { kind: 'align'; pad: (text: Buffer) => Buffer }
  | { kind: 'if'; holds: (text: Buffer) => boolean }
)

/**
 * Builds one tag's output. As in git, an unbalanced block, such as `%(if)` without `%(end)`, is an error only once a
 * tag is printed.
 */
export class FormattedLine {
  private readonly outer: Block[] = []
  private block: Block = { kind: 'line', parts: [[]] }

  add(text: Buffer): void {
    this.block.parts.at(-1)?.push(text)
  }

  open(block: Block): void {
    this.outer.push(this.block)
    this.block = block
  }

  branch(name: 'then' | 'else'): void {
    const { kind, parts } = this.block
    const expected = name === 'then' ? 1 : 2
    if (kind !== 'if') throw mismatch(`%(${name}) atom used without a %(if) atom`)
    if (parts.length < expected) throw mismatch('%(else) atom used without a %(then) atom')
    if (parts.length > expected) throw mismatch(`%(${name}) atom used more than once`)
    parts.push([])
  }

  close(): void {
    const { block } = this
    if (block.kind === 'line') throw mismatch('%(end) atom used without corresponding atom')
    const [text, ...branches] = block.parts.map((part) => Buffer.concat(part))
    if (block.kind === 'if' && branches.length === 0) throw mismatch('%(if) atom used without a %(then) atom')
    this.block = this.outer.pop() as Block
    const result = block.kind === 'align' ? block.pad(text) : branches.at(block.holds(text) ? 0 : 1)
    if (result) this.add(result)
  }

  finish(): Buffer {
    if (this.block.kind !== 'line') throw mismatch('%(end) atom missing')
    return Buffer.concat(this.block.parts[0])
  }
}

/** What a field that opens, divides or closes a block does to a line. Undefined for any other field. */
export function blockStep(
  name: string,
  modifier: string | undefined
): ((line: FormattedLine) => void) | undefined {
  if (name === 'then' || name === 'else') return (line) => line.branch(name)
  if (name === 'end') return (line) => line.close()
  if (name === 'align') {
    const pad = alignment(modifier)
    return (line) => line.open({ kind: 'align', pad, parts: [[]] })
  }
  if (name !== 'if') return undefined
  const holds = condition(modifier)
  return (line) => line.open({ kind: 'if', holds, parts: [[]] })
}

function condition(modifier: string | undefined): (text: Buffer) => boolean {
  if (!modifier) return (text) => /[^ \t\r\n]/.test(text.toString('latin1'))
  const comparison = /^(not)?equals=(.*)$/s.exec(modifier)
  if (!comparison) {
    const problem = `unrecognized %(if) argument: ${printable(modifier)}`
    throw new MilepostError('bad-input', problem, 'Allowed: equals=<text>, notequals=<text>.')
  }
  const wanted = encodeText(comparison[2])
  return (text) => text.equals(wanted) === !comparison[1]
}

function mismatch(problem: string): MilepostError {
  const remedy = 'Write %(if)...%(then)...%(end), with one %(else) at most, or %(align:<width>)...%(end).'
  return new MilepostError('bad-input', `format: ${problem}`, remedy)
}
