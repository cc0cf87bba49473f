import {hasToken, isBlank, joinTokens, type Token} from '../../reading/tokens.js'
import type {ParsedContainer} from '../../tree/node.js'
import {gapBefore} from './style.js'

interface Piece {
  readonly kind: Token['kind'] | 'entry'
  readonly text: string
  dropped?: boolean
}

/**
 * What remains between two siblings when the entries from `first` up to `next` are removed.
 * An entry takes its comma and the comment at the end of its line with it. Other comments stay.
 */
export function cutEntries(container: ParsedContainer, first: number, next: number): string {
  const gaps: Piece[][] = []
  for (let index = first; index <= next; index++) gaps.push(gapBefore(container, index))
  const isAtEnd = next === container.entries.length
  const pieces = gaps.flatMap((gap, index): Piece[] =>
    index > 0 ? [{kind: 'entry', text: '', dropped: true}, ...gap] : gap
  )

  const needsComma = first > 0 && (!isAtEnd || hasToken(gaps.at(-1) ?? [], 'comma'))
  dropCommas(pieces, needsComma)

  const lines = splitLines(pieces)
  const kept = lines.map((line, index) => {
    if (!line.some(piece => piece.kind === 'entry')) return line.filter(piece => !piece.dropped)
    const isLast = index === lines.length - 1
    if (!isLast) dropEndOfLineComments(line)
    const isEmptied = index > 0 && !isLast && line.every(piece => piece.dropped ?? isBlank(piece))
    return isEmptied ? [] : closeUp(line, {startsLine: index > 0, meetsBracket: isLast && isAtEnd})
  })
  const remains = kept.flat()
  const bracketLostItsLine = isAtEnd && lines.at(-1)?.some(piece => piece.kind === 'entry')
  return joinTokens(bracketLostItsLine && !hasToken(remains, 'comment') ? withoutLastBreak(remains) : remains)
}

/** Keeps the first comma, or the last one in a file that puts its commas at the start of lines. */
function dropCommas(pieces: Piece[], keepsOne: boolean): void {
  const commas = pieces.filter(piece => piece.kind === 'comma')
  const hasCommasFirst = pieces.find(piece => piece.kind === 'comma' || piece.kind === 'break')?.kind === 'break'
  const keptComma = keepsOne ? commas.at(hasCommasFirst ? -1 : 0) : undefined
  for (const comma of commas) comma.dropped = comma !== keptComma
}

/** Each line but the last ends with its break. */
function splitLines(pieces: Piece[]): Piece[][] {
  let line: Piece[] = []
  const lines = [line]
  for (const piece of pieces) {
    line.push(piece)
    if (piece.kind === 'break') lines.push((line = []))
  }
  return lines
}

function dropEndOfLineComments(line: Piece[]): void {
  const afterEntry = line.slice(line.findLastIndex(piece => piece.kind === 'entry'))
  for (const piece of afterEntry) if (piece.kind === 'comment') piece.dropped = true
}

/** Removes the dropped pieces. Of the spaces around each hole, one at most stays. */
function closeUp(line: Piece[], {startsLine, meetsBracket}: {startsLine: boolean; meetsBracket: boolean}): Piece[] {
  const kept: Piece[] = []
  let hole: Piece[] = []
  const close = (next: Piece | undefined): void => {
    if (!hole.some(piece => piece.dropped)) {
      kept.push(...hole)
    } else if (next?.kind !== 'break') {
      const isIndent = startsLine && kept.length === 0
      const keepsFarSide = next ? !isIndent && hole[0]?.kind === 'comma' : meetsBracket
      const side = hole.at(keepsFarSide ? -1 : 0)
      if (side?.kind === 'space') kept.push(side)
    }
    hole = []
  }
  for (const piece of line) {
    if (piece.dropped ?? piece.kind === 'space') {
      hole.push(piece)
    } else {
      close(piece)
      kept.push(piece)
    }
  }
  close(undefined)
  return kept
}

/** A bracket that closed on the line of a removed entry moves up to the entry before. */
function withoutLastBreak(pieces: Piece[]): Piece[] {
  const lastBreak = pieces.findLastIndex(piece => piece.kind === 'break')
  return pieces.filter((_, index) => index !== lastBreak)
}
