/** What the parser wanted where it stopped. */
export type Expected = 'key' | 'colon' | 'value' | 'comma or }' | 'comma or ]' | 'end'

interface Explanation {
  readonly offset: number
  readonly message: string
}

const NUMBER_FIX = 'Write a number like 0.5 or 12, or put it in double quotes if it is text.'
const COMMENT_FIX = 'Start a comment with //.'

/** Mistakes that the text at the error shows by itself, whatever the parser expected there. */
const KNOWN_MISTAKES: readonly (readonly [RegExp, string])[] = [
  [/^(<{7}|={7}|>{7}|\|{7})/, 'There is a merge conflict marker here. Resolve the conflict.'],
  [/^```/, 'This is a Markdown code fence, copied along with the JSON. Delete the line.'],
  [/^['`]/, 'Single quotes are not JSON. Use straight double quotes.'],
  [/^[‘’‚“”„«»]/, 'Curly quotes, as word processors write them, are not JSON. Use straight double quotes.'],
  [/^\/\*/, 'This comment is never closed. End it with */.'],
  [/^(#\{|\$[{(]|\{\{|%\w|__\w)/, 'A placeholder without quotes is not JSON. Put it in double quotes.'],
  [/^(#|\/|<!--)/, `This is not a JSON comment. ${COMMENT_FIX}`],
  [/^</, 'This looks like XML or HTML, not JSON. Check that it is the right file.'],
  [/^(ï»¿)/, 'A byte-order mark was saved as text here. Delete these three characters.'],
  [/^[\p{Z}\p{C}]/u, 'There is an invisible character here, such as a no-break space. Delete it, or type a space.']
]

/** Names the cause of a syntax error in plain words. It quotes only a token's name, since text may be a secret. */
export function explainSyntax(text: string, offset: number, expected: Expected): Explanation {
  const ahead = text.slice(offset, offset + 40)
  if (ahead === '') {
    return {offset, message: 'The file ends too early. Close every { and [, or restore the part that was cut off.'}
  }
  const wantsString = expected === 'key' || expected === 'value'
  if (wantsString && ahead.startsWith('"')) return explainString(text, offset)
  const [, token] = /^#\{([\w.-]+)(?::json)?\}#/.exec(text.slice(offset, offset + 200)) ?? []
  if (token && expected === 'value') {
    const typed = `For a number, a boolean or a list, write "#{${token}:json}#".`
    return {offset, message: `A token without quotes is not JSON. Put it in double quotes. ${typed}`}
  }
  const knownCause = KNOWN_MISTAKES.find(([pattern]) => pattern.test(ahead))?.[1]
  return {offset, message: knownCause ?? explainByExpectation(text.charAt(offset - 1), ahead, expected)}
}

/** The length of the escape whose backslash is at `offset`; 0 if it is none. */
export function escapeLength(text: string, offset: number): number {
  const letter = text.charAt(offset + 1)
  if (letter === 'u') return /^[\da-f]{4}$/i.test(text.slice(offset + 2, offset + 6)) ? 6 : 0
  return letter !== '' && '"\\/bfnrt'.includes(letter) ? 2 : 0
}

function explainString(text: string, start: number): Explanation {
  for (let offset = start + 1; offset < text.length && !/[\r\n]/.test(text.charAt(offset)); offset++) {
    if (text.charAt(offset) < ' ') {
      return {offset, message: 'A string cannot contain a tab or another control character. Write a tab as \\t.'}
    }
    if (text[offset] !== '\\') continue
    if (escapeLength(text, offset) === 0) {
      return {offset, message: 'A lone backslash starts an escape. In a Windows path, write each backslash twice.'}
    }
    offset++
  }
  const fix = 'Add the straight double quote; write a line break as \\n, and a backslash at the end twice.'
  return {offset: start, message: `This string has no closing quote on its line. ${fix}`}
}

function explainByExpectation(previous: string, ahead: string, expected: Expected): string {
  switch (expected) {
    case 'end':
      return 'There is more text after the end of the settings. Remove it, or the } that closes them too early.'
    case 'colon':
      return 'A colon is missing between the key and its value. Add it.'
    case 'key':
      if (ahead.startsWith(',')) return 'There is a comma too many. Remove it.'
      if (ahead.startsWith(']')) return 'This ] closes an object. Write }.'
      return 'A key in double quotes must come here. Put quotes around the key.'
    case 'value':
      return explainValue(ahead)
    case 'comma or }':
    case 'comma or ]':
      return explainSeparator(previous, ahead, expected.slice(-1))
  }
}

function explainValue(ahead: string): string {
  if (/^[,}\]]/.test(ahead)) return 'A value is missing here. Add it, or remove the extra comma.'
  if (/^(true|false|null|none)\b/i.test(ahead)) return 'JSON spells these in lower case: true, false, null.'
  if (/^([-+.\d]|NaN\b|Infinity\b)/.test(ahead)) return `This is not a JSON number. ${NUMBER_FIX}`
  return 'This is not a JSON value. Put text in double quotes.'
}

function explainSeparator(previous: string, ahead: string, closer: string): string {
  if (/^[}\]]/.test(ahead)) return `This bracket does not match the one that is open. A ${closer} must come first.`
  if (ahead.startsWith(';')) return 'A semicolon does not separate values. Write a comma.'
  if (ahead.startsWith(':')) return 'A colon is not allowed here. Check for a missing { or ] before it.'
  if (/\d/.test(previous) && /^[\w.:-]/.test(ahead)) return `This is not a JSON number. ${NUMBER_FIX}`
  if (previous === '"' && !ahead.startsWith('"')) {
    return 'The string ended at the quote before this. Write a quote inside a string as \\", or add a missing comma.'
  }
  return 'A comma is missing before this. Add it after the previous value.'
}
