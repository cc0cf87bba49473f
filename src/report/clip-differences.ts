import {clip} from '../diagnostics/wording.js'
import type {ShownChange} from '../redaction/changes.js'
import type {Shown} from '../redaction/redactor.js'

/** A cell with more pieces than this cannot be read. */
const MAX_PIECES = 4

/** Shortens a long text so that its first difference from each of the `others` stays in view. */
export function clipToDifferences(text: string, others: readonly string[], maxLength: number): string {
  if (others.every(other => other.length <= maxLength) && text.length <= maxLength) return text
  const margin = Math.floor(maxLength / 4)
  const offsets = new Set(others.filter(other => other !== text).map(other => commonPrefixLength(text, other)))
  const pieces: {start: number; end: number}[] = []
  for (const offset of [...offsets].sort((a, b) => a - b)) {
    const previous = pieces.at(-1)
    if (previous && offset - margin <= previous.end) previous.end = offset + margin
    else pieces.push({start: offset < maxLength / 2 ? 0 : offset - margin, end: offset + margin})
  }
  const {start, end} = pieces.pop() ?? {start: 0, end: 0}
  const from = (offset: number): string => (offset > 0 ? '…' : '') + withoutHalfCharacters(text.slice(offset))
  const earlier = pieces.slice(1 - MAX_PIECES).map(piece => from(piece.start).slice(0, piece.end - piece.start + 1))
  return earlier.map(withoutHalfCharacters).join('') + clip(from(start), Math.max(maxLength, end - start + 2))
}

function commonPrefixLength(a: string, b: string): number {
  let length = 0
  while (length < a.length && a[length] === b[length]) length++
  return length
}

function withoutHalfCharacters(text: string): string {
  return text.replace(/^[\udc00-\udfff]|[\ud800-\udbff]$/g, '')
}

/** The two values of a change, each shortened around their difference. */
export function clipChange({before, after}: ShownChange, maxLength: number): (Shown | undefined)[] {
  const texts = [before, after].flatMap(shown => shown?.text ?? [])
  return [before, after].map(shown => shown && {...shown, text: clipToDifferences(shown.text, texts, maxLength)})
}
