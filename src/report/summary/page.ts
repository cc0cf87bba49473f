import {collapsed} from './markdown.js'

/** For the closing note and closing tags. */
const MARGIN = 512

interface Table<T> {
  readonly opening?: string
  readonly head: string
  readonly items: Iterable<T>
  readonly row: (item: T) => string
  readonly closing?: string
}

/** A Markdown page that stays within the size limit by leaving out what comes last. */
export class Page {
  private readonly blocks: string[] = []
  private size = 0
  private readonly capacity: number
  private limit: number
  private isFull = false
  private hasDropped = false

  constructor(maxBytes: number) {
    this.capacity = this.limit = maxBytes - MARGIN
  }

  /** Runs `write`, which may fill no more than its share of the page, so that later sections get room too. */
  section(share: number, write: () => void, maxBytes = Infinity): void {
    this.limit = Math.min(this.size + Math.min(share * this.capacity, maxBytes), this.capacity)
    this.isFull = false
    write()
  }

  /** All that `write` adds goes into a part that starts collapsed. */
  collapse(title: string, write: () => void): void {
    const {opening, closing} = collapsed(title, false)
    this.size += Buffer.byteLength(opening + closing)
    this.blocks.push(opening.trim())
    write()
    this.blocks.push(closing.trim())
  }

  /** Asked before work that would only be dropped. */
  hasRoom(): boolean {
    return !this.isFull
  }

  add(block: string): void {
    if (this.fits(block)) this.blocks.push(block)
  }

  /** Rows are rendered only as long as there is room for them. */
  addTable<T>({opening = '', head, items, row, closing = ''}: Table<T>): void {
    if (!this.fits(opening + head + closing)) return
    const lines = [opening + head]
    for (const item of items) {
      const line = row(item)
      if (!this.fits(line)) break
      lines.push(line)
    }
    this.blocks.push(lines.join('\n') + closing)
  }

  toString(): string {
    const note = '_Some detail is left out to keep this page short. `report-file` lists everything._'
    return [...this.blocks, ...(this.hasDropped ? [note] : [])].join('\n\n') + '\n'
  }

  private fits(text: string): boolean {
    const size = this.size + Buffer.byteLength(text) + 2
    this.isFull ||= size > this.limit
    this.hasDropped ||= this.isFull
    if (!this.isFull) this.size = size
    return !this.isFull
  }
}
