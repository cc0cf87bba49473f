import type {Location} from '../../diagnostics/problem.js'

/** A text and the name under which messages refer to it. */
export class Source {
  private lineStarts: number[] | undefined

  constructor(
    readonly name: string,
    readonly text: string,
    /** For a text that was made from a value of a file: that value, which is where a reader should look. */
    readonly origin?: Span,
    /** Whether the text has a part from the pipeline. Its values are then secret, wherever they are copied to. */
    readonly isSecret = false,
    /** Whether the text is a variable's whole value, which is never scanned for tokens. */
    readonly isVerbatim = false,
    /** The members of `$variables` that have gone into the text. */
    readonly definitions: readonly Definition[] = []
  ) {}

  locate(offset: number): Required<Location> {
    const starts = (this.lineStarts ??= findLineStarts(this.text))
    let low = 0
    let high = starts.length
    while (high - low > 1) {
      const middle = (low + high) >>> 1
      if ((starts[middle] ?? Infinity) <= offset) low = middle
      else high = middle
    }
    return {file: this.name, line: low + 1, column: offset - (starts[low] ?? 0) + 1}
  }

  /** The white space that opens the line that `offset` is on. */
  indentAt(offset: number): string {
    const start = offset - this.locate(offset).column + 1
    let end = start
    while (this.text[end] === ' ' || this.text[end] === '\t') end++
    return this.text.slice(start, end)
  }
}

function findLineStarts(text: string): number[] {
  const starts = [0]
  const lineEnd = /\r\n?|\n/g
  while (lineEnd.test(text)) starts.push(lineEnd.lastIndex)
  return starts
}

/** A part of a source. Values and keys are spans, so nothing is ever converted and nothing lost. */
export interface Span {
  readonly source: Source
  readonly start: number
  readonly end: number
}

/** A member of `$variables`. Its span is that of its name. */
export interface Definition extends Span {
  readonly key: string
  readonly value: Span
}

export function toLocation(span: Span | undefined): Location {
  if (!span) return {}
  return span.source.origin ? toLocation(span.source.origin) : span.source.locate(span.start)
}

export function startsLine({source, start}: Omit<Span, 'end'>): boolean {
  return source.locate(start).column - 1 === source.indentAt(start).length
}

/** The line and column right after `prefix`. */
export function locationAfter(file: string, prefix: string): Required<Location> {
  return new Source(file, prefix).locate(prefix.length)
}
