import {Draft, type Slot} from '../../tree/draft.js'
import {isContainer, textOf, type ParsedContainer, type ParsedNode} from '../../tree/node.js'
import {startsLine, type Place} from '../../tree/source.js'
import {appendEntries} from './append.js'
import {cutEntries} from './cut.js'
import {insertEntries} from './insert.js'
import {refit} from './refit.js'
import {styleOf, type Style} from './style.js'

/** The file that `root` was read from, with the edits in `document`. Every span that no edit touches is copied. */
export function printPreserved(root: ParsedContainer, document: Slot): string {
  const printer = new Printer(root.source.text, 0, styleOf(root))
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
  private applyEdits(draft: Draft, owner?: Place): void {
    if (draft.isReshaped) this.applyReshaping(draft, owner)
    else draft.reached.forEach(slot => slot && this.applyToEntry(slot))
  }

  private applyReshaping(draft: Draft, owner: Place | undefined): void {
    const container = draft.original
    let added: Slot[] = []
    const print = (indent: string): string[] => added.map(slot => this.printNewEntry(draft, slot, indent))
    let keptEnd = container.start + 1
    let [index, afterKept] = [0, 0]
    for (const slot of draft.slots) {
      const {original: next, removed} = slot
      if (!next) {
        if (!removed) added.push(slot)
      } else if (removed) {
        index++
      } else {
        if (afterKept < index || added.length > 0) {
          const gap = afterKept < index ? cutEntries(container, afterKept, index) : this.text.slice(keptEnd, next.start)
          this.splice(
            keptEnd,
            next.start,
            added.length > 0 ? insertEntries({container, next, gap, print}, this.style) : gap
          )
          added = []
        }
        this.applyToEntry(slot)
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
    this.splice(
      keptEnd,
      closer,
      appendEntries({container, ending, followsEntry: afterKept > 0, prefersInline, print}, this.style)
    )
  }

  applyToEntry({original, newKeyText, value}: Slot): void {
    if (!original) return
    if (newKeyText) this.splice(original.start, original.keyEnd, newKeyText)
    if (value === original.value) return
    if (value instanceof Draft && value.original === original.value) {
      this.applyEdits(value, original)
    } else {
      const {source, start, end} = original.value
      this.splice(start, end, isContainer(value) ? this.printNewValue(value, source.indentAt(start)) : textOf(value))
    }
  }

  private printNewEntry({kind}: Draft, {keyText, value}: Slot, indent: string): string {
    return (kind === 'object' ? keyText + this.style.colon : '') + this.printNewValue(value, indent)
  }

  /** A new value is a span of another text, and may have been edited since, as by a later layer. */
  private printNewValue(value: ParsedNode | Draft, indent: string): string {
    if (!(value instanceof Draft)) return refit(textOf(value), indent, this.style)
    const printer = new Printer(value.original.source.text, value.original.start, this.style)
    printer.applyEdits(value)
    return refit(printer.finish(value.original.end), indent, this.style)
  }

  /** An empty container follows the line that it stands in. An array also takes scalars as the transform wrote them. */
  private prefersInline({kind}: Draft, added: readonly Slot[], owner: Place | undefined): boolean {
    if (this.style.isOneLine || (owner && !startsLine(owner))) return true
    return kind === 'array' && added.every(({value}) => !isContainer(value) && !startsLine(value))
  }

  private splice(start: number, end: number, text: string): void {
    this.parts.push(this.text.slice(this.copiedTo, start), text)
    this.copiedTo = end
  }
}
