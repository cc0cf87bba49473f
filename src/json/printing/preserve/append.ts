import {hasToken, isBlank, joinTokens, type Token, tokenize} from '../../reading/tokens.js'
import type {ParsedContainer} from '../../tree/node.js'
import {gapBefore, spaceAfterComma, type Style} from './style.js'

export interface NewEntries {
  readonly container: ParsedContainer
  /** The text between the last entry that stays, or the opening bracket, and the closing bracket. */
  readonly ending: string
  readonly followsEntry: boolean
  /** Decides the layout where there are no siblings to follow. */
  readonly prefersInline: boolean
  /** Prints the new entries for lines with the given indentation. */
  readonly print: (indent: string) => string[]
}

/** The container's ending, with new entries in it that follow their siblings' layout and trailing-comma habit. */
export function appendEntries(newEntries: NewEntries, style: Style): string {
  const {container, ending, prefersInline} = newEntries
  const tokens = tokenize(ending)
  const siblings = container.entries.length
  const isInline =
    siblings > 0 ? !hasToken(gapBefore(container, siblings - 1), 'break') : prefersInline && !hasToken(tokens, 'break')
  // Behind a comment at the end of a line, an entry would be swallowed by it or would take it from its owner.
  const endsInComment = hasToken(tokens, 'comment') && hasToken(tokens, 'break')

  const contentEnd = tokens.findLastIndex(token => !isBlank(token)) + 1
  const parts: Parts = {
    content: joinTokens(tokens.slice(0, contentEnd)),
    blanks: tokens.slice(contentEnd),
    comma: newEntries.followsEntry && !hasToken(tokens, 'comma') ? ',' : '',
    trailingComma: hasToken(gapBefore(container, siblings), 'comma') ? ',' : ''
  }
  return isInline && !endsInComment ? appendInline(newEntries, parts, style) : appendLines(newEntries, parts, style)
}

interface Parts {
  /** The ending up to its last comment or comma, and the white space after that. */
  readonly content: string
  readonly blanks: readonly Token[]
  /** "," or "": the comma before the new entries, and the one after them. */
  readonly comma: string
  readonly trailingComma: string
}

function appendInline({container, followsEntry, print}: NewEntries, parts: Parts, style: Style): string {
  const {source, entries} = container
  const space = spaceAfterComma(container, style)
  const opening = gapBefore(container, 0)
  const separator = followsEntry || parts.content ? space : joinTokens(opening.every(isBlank) ? opening : [])
  const added = print(source.indentAt(entries.at(-1)?.start ?? container.start)).join(`,${space}`)
  return parts.content + parts.comma + separator + added + parts.trailingComma + joinTokens(parts.blanks)
}

function appendLines({container, print}: NewEntries, parts: Parts, {lineEnd, unit}: Style): string {
  const {source, start, entries} = container
  const last = entries.at(-1)
  const hasSiblingOnOwnLine = last && source.locate(last.start).line > source.locate(start).line
  const indent = hasSiblingOnOwnLine ? source.indentAt(last.start) : source.indentAt(start) + unit
  const added = print(indent).map(entry => lineEnd + indent + entry)

  // Spaces at the end of the last line stay on that line.
  const lineBreak = parts.blanks.findIndex(token => token.kind === 'break')
  const stays = joinTokens(parts.blanks.slice(0, Math.max(lineBreak, 0)))
  const closing =
    lineBreak < 0 && !last ? lineEnd + source.indentAt(start) : joinTokens(parts.blanks).slice(stays.length)
  return parts.comma + parts.content + stays + added.join() + parts.trailingComma + closing
}
