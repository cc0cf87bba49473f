import {refit} from '../../json/printing/preserve/refit.js'
import {detectStyle} from '../../json/printing/preserve/style.js'
import {isContainer, type ParsedContainer, rawText} from '../../json/tree/node.js'
import type {Span} from '../../json/tree/source.js'
import type {Comments} from './comments.js'
import type {Block, Line} from './outline.js'

/** A list of one-line values up to this long stays on one line. */
const SHORT_LIST = 80

/** The text of a transform, formatted like the file that it is derived from, and with that file's comments. */
export function writeTransform(root: Block, file: ParsedContainer, comments: Comments): string {
  const {source} = file
  const found = detectStyle(file)
  const style = {...found, unit: found.unit || '  ', isOneLine: false}
  const isOwn = (node: unknown): node is Span =>
    typeof node === 'object' && node !== null && 'source' in node && node.source === source

  function writeBlock({kind, lines}: Block, indent: string, end: number | undefined): string {
    const inner = indent + style.unit
    const rows = lines.flatMap((line, index) =>
      writeLine(line, inner, index < lines.length - 1 ? ',' : '', lines[index + 1])
    )
    if (end !== undefined) rows.push(...comments.before(end, {isWritten: false}))
    const body = rows.slice(rows[0] === '' ? 1 : 0).map(row => style.lineEnd + (row && inner + row))
    const inside = body.length > 0 ? body.join('') + style.lineEnd + indent : ''
    return kind === 'object' ? `{${inside}}` : `[${inside}]`
  }

  function writeLine({name, value, from}: Line, indent: string, comma: string, next: Line | undefined): string[] {
    const key = from?.span
    const span = isOwn(from?.value) ? from.value : undefined
    const above = key && span ? [...comments.before(key.start, {isWritten: true}), ...blankBefore(key.start)] : []
    // A comment between a key and its value moves up.
    if (span) above.push(...comments.before(span.start, {isWritten: true}))
    const text = writeValue(value, indent, span?.end)
    const trailingComment = span && next?.from !== from ? comments.after(span.end) : undefined
    return [
      ...above,
      `${name === undefined ? '' : `${JSON.stringify(name)}: `}${text}${comma}${trailingComment ? ` ${trailingComment}` : ''}`
    ]
  }

  const offsetsWithBlankLine = new Set<number>()
  function blankBefore(offset: number): string[] {
    const isWanted = !offsetsWithBlankLine.has(offset) && comments.followsBlankLine(offset)
    offsetsWithBlankLine.add(offset)
    return isWanted ? [''] : []
  }

  function writeValue(value: Line['value'], indent: string, end?: number): string {
    if (typeof value === 'string') return value
    if ('lines' in value) return writeBlock(value, indent, end)
    if ('source' in value) return refit(rawText(value), indent, style)
    const inline = value.map(item => (typeof item === 'string' ? item : rawText(item))).join(', ')
    if (inline.length <= SHORT_LIST && value.every(item => typeof item === 'string' || !isContainer(item))) {
      return `[${inline}]`
    }
    const lines = value.map(item => ({
      value: item,
      from: isOwn(item) ? {key: '', keyText: '', value: item, span: item} : undefined
    }))
    return writeBlock({kind: 'array', lines}, indent, undefined)
  }

  const after = source.text.slice(file.end).trimEnd()
  return source.text.slice(0, file.start) + writeBlock(root, '', file.end) + after + style.lineEnd
}
