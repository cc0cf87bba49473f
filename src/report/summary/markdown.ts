import type {Code, Severity} from '../../diagnostics/codes.js'
import {clip} from '../../diagnostics/wording.js'
import {MASK, MAX_VALUE_LENGTH, type Shown} from '../../redaction/redactor.js'
import {printable, unicodeEscape} from '../printable.js'

export const SIGNS: Record<Severity, string> = {error: '❌', warning: '⚠️', notice: '💡'}
export const INHERITED = '🔸 **inherited**'

/** Text from the user's files, for a table cell. Nothing in a code span is markup, a link or a mention. */
export function code(text: string, maxLength = 200): string {
  const safe = printable(clip(text, maxLength))
  if (safe.trim() === '') return `\`"${safe}"\``
  // A table takes the backslash from "\|", and renderers disagree on a backslash before that.
  const cell = safe.replace(/(\\?)\|/g, (_, backslash: string) => (backslash ? backslash + unicodeEscape('|') : '\\|'))
  if (!cell.includes('`')) return `\`${cell}\``
  const fence = '`'.repeat(Math.max(...cell.split(/[^`]+/).map(run => run.length)) + 1)
  return `${fence} ${cell} ${fence}`
}

/** No escape keeps an address from becoming a link, or a name from becoming a mention, so those are set as code. */
export function plain(text: string): string {
  const escape = (words: string): string => printable(words).replace(/[\\`*_[\]<>&|~$#]|:(?=\S)|(?<=www)\./gi, '\\$&')
  return text
    .split(' ')
    .map(word => (word.includes('@') ? code(word) : escape(word)))
    .join(' ')
}

/** A message, for a table cell. Its quoted parts become code spans. */
export function sentence(text: string): string {
  const parts = clip(text, 2000).split(/"((?:[^"\\]|\\.)*)"/)
  return parts.map((part, index) => (index % 2 === 0 ? plain(part) : code(part))).join('')
}

export function value(shown: Shown | undefined, maxLength = MAX_VALUE_LENGTH): string {
  if (!shown) return ''
  return shown.text === MASK ? '_hidden_' : code(shown.text, maxLength)
}

/** `docs` is the address of docs/diagnostics.md, if it is known. */
export function codeLabel(name: Code, docs: string | undefined): string {
  return docs ? `**[${name}](${docs}#${name})**` : `**${name}**`
}

/** For places where Markdown is not read, such as the title of a collapsed part. */
export function htmlCode(text: string): string {
  return `<code>${printable(clip(text, 200)).replace(/[&<>"`]/g, character => `&#${character.charCodeAt(0)};`)}</code>`
}

export function row(cells: readonly (string | number)[]): string {
  return `| ${cells.join(' | ')} |`
}

export function tableHead(titles: readonly string[]): string {
  return `${row(titles)}\n${row(titles.map(() => ':--'))}`
}

export function collapsed(title: string, isOpen: boolean): {opening: string; closing: string} {
  return {opening: `<details${isOpen ? ' open' : ''}><summary>${title}</summary>\n\n`, closing: '\n\n</details>'}
}
