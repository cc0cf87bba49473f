import {cached} from '../../../collections/maps.js'
import {hasToken, type Token, tokenize} from '../../reading/tokens.js'
import {type ParsedContainer, rawText} from '../../tree/node.js'

/** The habits of a file, which new text follows. */
export interface Style {
  readonly lineEnd: string
  /** One level of indentation. */
  readonly unit: string
  /** The text between a key and its value. */
  readonly colon: string
  /** What follows a comma within a line. */
  readonly space: string
  /** The settings are all on one line, and should stay there. */
  readonly isOneLine: boolean
}

/** Cached, because every environment needs the style of its base. */
const styles = new WeakMap<ParsedContainer, Style>()

export function detectStyle(root: ParsedContainer): Style {
  return cached(styles, root, () => readStyle(root))
}

function readStyle(root: ParsedContainer): Style {
  const {source, entries} = root
  const first = entries[0]
  const written = first ? source.text.slice(first.end, first.value.start) : ''
  const colon = /^ ?: ?$/.test(written) ? written : ': '
  const isOneLine = first !== undefined && !/[\r\n]/.test(rawText(root))
  return {
    lineEnd: /\r\n?|\n/.exec(source.text)?.[0] ?? '\n',
    unit: (isOneLine ? undefined : indentUnit(root)) ?? '  ',
    colon,
    space: colon.endsWith(' ') ? ' ' : '',
    isOneLine
  }
}

/** The white space, comments and comma before an entry, or before the closing bracket. */
export function gapBefore(container: ParsedContainer, index: number): Token[] {
  const start = container.entries[index - 1]?.value.end ?? container.start + 1
  const end = container.entries[index]?.start ?? container.end - 1
  return tokenize(container.source.text.slice(start, end))
}

/** As between the container's last two entries. */
export function spaceAfterComma(container: ParsedContainer, style: Style): string {
  const beforeLast =
    container.entries.length > 1 ? gapBefore(container, container.entries.length - 1).at(-1) : undefined
  return beforeLast ? (beforeLast.kind === 'comma' ? '' : ' ') : style.space
}

/** By how much the first entry that starts a line is indented. */
function indentUnit(container: ParsedContainer): string | undefined {
  const {source, start, entries} = container
  for (const [index, entry] of entries.entries()) {
    if (hasToken(gapBefore(container, index), 'break')) {
      return source.indentAt(entry.start).slice(source.indentAt(start).length)
    }
    const unit = 'entries' in entry.value ? indentUnit(entry.value) : undefined
    if (unit !== undefined) return unit
  }
  return undefined
}
