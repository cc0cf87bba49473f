import {tokenize} from '../../json/reading/tokens.js'
import {type ParsedContainer, rawText} from '../../json/tree/node.js'
import {type Span, startsLine} from '../../json/tree/source.js'

interface Comment {
  readonly text: string
  readonly start: number
}

/** Hands out the comments of the user's file, each once and in order, as their lines are written. */
export class Comments {
  private readonly comments: readonly Comment[]
  private next = 0

  /**
   * Comments inside `values` are copied with them. A comment that `isFromBase` is kept only beside a line that is
   * written.
   */
  constructor(
    private readonly file: ParsedContainer,
    values: readonly Span[],
    private readonly isFromBase: (comment: string) => boolean
  ) {
    const insideValues = new Set(
      values
        .filter(({source}) => source === file.source)
        .flatMap(commentsIn)
        .map(({start}) => start)
    )
    this.comments = commentsIn(file).filter(({start}) => !insideValues.has(start))
  }

  /** The comments not yet given out that come before `offset`. `''` marks a blank line before one. */
  before(offset: number, {isWritten}: {isWritten: boolean}): string[] {
    const taken = this.take(offset)
    // Going up from the line, as long as there is nothing but comments.
    let top = offset
    const attached = new Set<Comment>()
    for (const comment of isWritten ? taken.toReversed() : []) {
      if (this.between(comment.start + comment.text.length, top).trim() !== '' || !this.startsLine(comment.start)) break
      attached.add(comment)
      top = comment.start
    }
    return taken
      .filter(comment => attached.has(comment) || !this.isFromBase(comment.text))
      .flatMap(({text, start}) => (this.followsBlankLine(start) ? ['', text] : [text]))
  }

  /** The comment at the end of the line on which a value ends at `offset`. */
  after(offset: number): string | undefined {
    const comment = this.comments[this.next]
    if (!comment || comment.start < offset || !/^[ \t,]*$/.test(this.between(offset, comment.start))) return undefined
    this.next++
    return comment.text
  }

  followsBlankLine(offset: number): boolean {
    return /\n[ \t\r]*\n[ \t]*$/.test(this.between(Math.max(offset - 200, 0), offset))
  }

  private take(offset: number): Comment[] {
    const first = this.next
    while ((this.comments[this.next]?.start ?? Infinity) < offset) this.next++
    return this.comments.slice(first, this.next)
  }

  private startsLine(start: number): boolean {
    return startsLine({source: this.file.source, start})
  }

  private between(start: number, end: number): string {
    return this.file.source.text.slice(start, end)
  }
}

export function commentsIn(span: Span): Comment[] {
  let start = span.start
  return tokenize(rawText(span)).flatMap(({kind, text}) => {
    start += text.length
    return kind === 'comment' ? [{text, start: start - text.length}] : []
  })
}
