import {Draft, type DraftEntry} from '../../tree/draft.js'
import {isContainer, type ParsedContainer, type ParsedNode, rawText} from '../../tree/node.js'
import {type Span, startsLine} from '../../tree/source.js'
import {appendEntries} from './append.js'
import {cutEntries} from './cut.js'
import {insertEntries} from './insert.js'
import {refit} from './refit.js'
import {detectStyle, type Style} from './style.js'

/** The file that `root` was read from, with the edits in `document`. Every span that no edit touches is copied. */
export function printPreserved(root: ParsedContainer, document: DraftEntry): string {
  const printer = new Printer(root.source.text, 0, detectStyle(root))
  printer.applyToEntry(document)
  return printer.finish(root.source.text.length)
}

/** Copies a text from left to right, and splices edits into it on the way. */
class Printer {
  private readonly parts: string[] = []

  constructor(
    private readonly text: string,
    private copiedTo: number,
    private readonly style: Style
  ) {}

  finish(end: number): string {
    this.splice(end, end, '')
    return this.parts.join('')
  }

  /** `owner` is the entry that holds the draft. */
  private applyEdits(draft: Draft, owner?: Span): void {
    if (draft.isReshaped) this.applyReshaping(draft, owner)
    else draft.reached.forEach(entry => entry && this.applyToEntry(entry))
  }

  private applyReshaping(draft: Draft, owner: Span | undefined): void {
    const container = draft.original
    let added: DraftEntry[] = []
    const print = (indent: string): string[] => added.map(entry => this.printNewEntry(draft, entry, indent))
    let keptEnd = container.start + 1
    let index = 0
    let afterKept = 0
    for (const entry of draft.allEntries) {
      const {span: next, isRemoved} = entry
      if (!next) {
        if (!isRemoved) added.push(entry)
      } else if (isRemoved) {
        index++
      } else {
        if (afterKept < index || added.length > 0) {
          const gap = afterKept < index ? cutEntries(container, afterKept, index) : this.text.slice(keptEnd, next.start)
          const filled = added.length > 0 ? insertEntries({container, next, gap, print}, this.style) : gap
          this.splice(keptEnd, next.start, filled)
          added = []
        }
        this.applyToEntry(entry)
        keptEnd = next.value.end
        afterKept = ++index
      }
    }

    const lostLastEntries = afterKept < container.entries.length
    if (!lostLastEntries && added.length === 0) return
    const closer = container.end - 1
    const ending = lostLastEntries
      ? cutEntries(container, afterKept, container.entries.length)
      : this.text.slice(keptEnd, closer)
    if (added.length === 0) {
      this.splice(keptEnd, closer, afterKept === 0 && ending.trim() === '' ? '' : ending)
      return
    }
    const prefersInline = container.entries.length === 0 && this.prefersInline(draft, added, owner)
    const newEntries = {container, ending, followsEntry: afterKept > 0, prefersInline, print}
    this.splice(keptEnd, closer, appendEntries(newEntries, this.style))
  }

  applyToEntry({span: original, newKeyText, value}: DraftEntry): void {
    if (!original) return
    if (newKeyText) this.splice(original.start, original.end, newKeyText)
    if (value === original.value) return
    if (value instanceof Draft && value.original === original.value) {
      this.applyEdits(value, original)
    } else {
      const {source, start, end} = original.value
      this.splice(start, end, isContainer(value) ? this.printNewValue(value, source.indentAt(start)) : rawText(value))
    }
  }

  private printNewEntry({kind}: Draft, {keyText, value}: DraftEntry, indent: string): string {
    return (kind === 'object' ? keyText + this.style.colon : '') + this.printNewValue(value, indent)
  }

  /** A new value is a span of another text, and may have been edited since, as by a later layer. */
  private printNewValue(value: ParsedNode | Draft, indent: string): string {
    if (!(value instanceof Draft)) return refit(rawText(value), indent, this.style)
    const printer = new Printer(value.original.source.text, value.original.start, this.style)
    printer.applyEdits(value)
    return refit(printer.finish(value.original.end), indent, this.style)
  }

  /** An empty container follows the line that it is in. An array also takes scalars as the transform wrote them. */
  private prefersInline({kind}: Draft, added: readonly DraftEntry[], owner: Span | undefined): boolean {
    if (this.style.isOneLine || (owner && !startsLine(owner))) return true
    return kind === 'array' && added.every(({value}) => !isContainer(value) && !startsLine(value))
  }

  private splice(start: number, end: number, text: string): void {
    this.parts.push(this.text.slice(this.copiedTo, start), text)
    this.copiedTo = end
  }
}
