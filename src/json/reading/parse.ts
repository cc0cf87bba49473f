import {ProblemError} from '../../diagnostics/problem.js'
import {
  describeType,
  isContainer,
  type ParsedContainer,
  ParsedEntry,
  type ParsedNode,
  type Scalar,
  stringValue
} from '../tree/node.js'
import {locationAfter, Source} from '../tree/source.js'
import {escapeLength, type Expected, explainSyntax} from './syntax-causes.js'

export const MAX_DEPTH = 256
export const MAX_FILE_BYTES = 32 * 2 ** 20
/** Memory grows with the number of values, not of bytes. */
const MAX_VALUES = 4_000_000

/** A text longer than this is checked before its tree is built, so that refusing it takes little memory. */
const LARGE_TEXT = 2 ** 21

/** A settings file's top-level object or array, or undefined if it has only comments and white space. */
export function parseDocument(source: Source): ParsedContainer | undefined {
  if (source.text.length > LARGE_TEXT) checkSyntax(source)
  const root = new Parser(source, true).document()
  if (root === undefined || isContainer(root)) return root
  const message = `The file contains ${describeType(root)}, but settings must be an object or an array. Put them between { and }.`
  throw new ProblemError({code: 'syntax', message, ...source.locate(root.start)})
}

/**
 * For a generated file that is too large for a tree. Each object or array at `depth` goes to `visit`, and is then
 * dropped: in the result it is empty. The top level has depth 1.
 */
export function parseInParts(
  source: Source,
  depth: number,
  visit: (part: ParsedContainer) => void
): ParsedNode | undefined {
  return new Parser(source, true, {depth, visit}).document()
}

export function refuseSize(file: string): never {
  const message = `The file is larger than ${MAX_FILE_BYTES / 2 ** 20} MiB. Split it, or move its data elsewhere.`
  throw new ProblemError({code: 'limit', file, message})
}

/** A value of any type that comes from no file. */
export function parseValue(
  text: string,
  {
    origin,
    isSecret,
    isVerbatim,
    definitions
  }: Partial<Pick<Source, 'origin' | 'isSecret' | 'isVerbatim' | 'definitions'>> = {}
): ParsedNode {
  const parser = new Parser(new Source('', text, origin, isSecret, isVerbatim, definitions), true)
  return parser.document() ?? parser.fail('value')
}

export function stringNode(content: string): Scalar {
  const text = JSON.stringify(content)
  return {kind: 'string', source: new Source('', text), start: 0, end: text.length}
}

/** Throws what parsing would throw, and keeps no tree. */
export function checkSyntax(source: Source): void {
  new Parser(source, false).document()
}

// The runs of characters are left to regular expressions, which are fast before the engine has warmed up.
const PLAIN_STRING = /"[ !#-[\]-\uffff]*"/y
const NUMBER = /-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][-+]?\d+)?/y
const KEYWORD = /(?:true|false|null)(?![^ \t\r\n{}[\]":,/])/y
const LINE_COMMENT = /\/\/[^\r\n]*/y

/** The node for a value that is not kept. Allocating nodes only to drop them doubles the time of a syntax check. */
const PLACEHOLDER: ParsedContainer = {kind: 'object', source: new Source('', ''), start: 0, end: 0, entries: []}

/** No library's parser keeps every spelling, limits depth and size, and leaves the text out of its errors. */
class Parser {
  private readonly text: string
  private position = 0
  private values = 0
  /** The entries of all open containers. Each takes its own as a slice, which has no spare capacity. */
  private readonly pending: ParsedEntry[] = []

  constructor(
    private readonly source: Source,
    private readonly keepsTree: boolean,
    private readonly parts?: {readonly depth: number; readonly visit: (part: ParsedContainer) => void}
  ) {
    this.text = source.text
  }

  document(): ParsedNode | undefined {
    if (this.peek() === undefined) return undefined
    const root = this.value(0)
    return this.peek() === undefined ? root : this.fail('end')
  }

  fail(expected: Expected): never {
    const {offset, message} = explainSyntax(this.text, this.position, expected)
    throw new ProblemError({code: 'syntax', message, ...locationAfter(this.source.name, this.text.slice(0, offset))})
  }

  private value(depth: number): ParsedNode {
    const first = this.peek()
    if (++this.values > MAX_VALUES) {
      this.refuse(`The file has more than ${MAX_VALUES / 1e6} million values. Split it, or move its data elsewhere.`)
    }
    if (first === '{') return this.container('object', '}', depth + 1)
    if (first === '[') return this.container('array', ']', depth + 1)
    const start = this.position
    const kind = first === '"' ? this.string('value') : this.literal(first)
    return this.keepsTree ? {kind, source: this.source, start, end: this.position} : PLACEHOLDER
  }

  private container(kind: 'object' | 'array', closer: string, depth: number): ParsedContainer {
    if (depth > MAX_DEPTH) {
      this.refuse(`Values are nested more than ${MAX_DEPTH} levels deep. Flatten the settings.`)
    }
    const start = this.position++
    const firstEntry = this.pending.length
    const valuesBefore = this.values
    while (this.peek() !== closer) {
      if (kind === 'object') this.member(depth)
      else this.item(depth)
      const next = this.peek()
      if (next === ',') this.position++
      else if (next !== closer) this.fail(kind === 'object' ? 'comma or }' : 'comma or ]')
    }
    const end = ++this.position
    if (!this.keepsTree) return PLACEHOLDER
    const container = {kind, source: this.source, start, end, entries: this.pending.splice(firstEntry)}
    if (depth !== this.parts?.depth) return container
    this.parts.visit(container)
    this.values = valuesBefore
    return PLACEHOLDER
  }

  private member(depth: number): void {
    if (this.peek() !== '"') this.fail('key')
    const start = this.position
    this.string('key')
    const end = this.position
    if (this.peek() !== ':') this.fail('colon')
    this.position++
    const value = this.value(depth)
    if (!this.keepsTree) return
    const key = stringValue({source: this.source, start, end})
    this.pending.push(new ParsedEntry(this.source, start, end, key, value))
  }

  private item(depth: number): void {
    const value = this.value(depth)
    if (this.keepsTree) this.pending.push(new ParsedEntry(this.source, value.start, value.start, '', value))
  }

  private literal(first: string | undefined): Scalar['kind'] {
    if (this.take(NUMBER)) return 'number'
    return this.take(KEYWORD) ? (first === 'n' ? 'null' : 'boolean') : this.fail('value')
  }

  private string(expected: Expected): 'string' {
    if (this.take(PLAIN_STRING)) return 'string'
    let at = this.position + 1
    for (let character = this.text.charAt(at); character !== '"'; character = this.text.charAt(at)) {
      // Past the end of the text, the character is empty.
      const length = character === '\\' ? escapeLength(this.text, at) : Number(character >= ' ')
      if (length === 0) this.fail(expected)
      at += length
    }
    this.position = at + 1
    return 'string'
  }

  /** Moves past white space and comments, and returns the character that follows. */
  private peek(): string | undefined {
    const {text} = this
    for (let at = this.position; at < text.length; at++) {
      const code = text.charCodeAt(at)
      if (code === 0x20 || code === 0x0a || code === 0x0d || code === 0x09) continue
      this.position = at
      if (text[at] !== '/' || !this.takeComment()) return text[at]
      at = this.position - 1
    }
    this.position = text.length
    return undefined
  }

  private takeComment(): boolean {
    if (!this.text.startsWith('/*', this.position)) return this.take(LINE_COMMENT)
    const end = this.text.indexOf('*/', this.position + 2)
    if (end < 0) this.fail('value')
    this.position = end + 2
    return true
  }

  private take(pattern: RegExp): boolean {
    pattern.lastIndex = this.position
    if (!pattern.test(this.text)) return false
    this.position = pattern.lastIndex
    return true
  }

  private refuse(message: string): never {
    const location = locationAfter(this.source.name, this.text.slice(0, this.position))
    throw new ProblemError({code: 'limit', message, ...location})
  }
}
