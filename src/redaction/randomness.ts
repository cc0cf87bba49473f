const MIN_LENGTH = 24
const GUID = /[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}/gi
/** Unbounded, the pattern overflows the stack on a value of some megabytes. */
const BASE64_RUN = /[\w+/-]{24,4096}|[\w+/-]{23}(?==)|[\w+/-]{22}(?===)/g

/** Whether the text holds hex or base64 that no person would have typed, as opposed to a GUID, words or a path. */
export function looksRandom(text: string): boolean {
  if (text.length < MIN_LENGTH) return false
  return (text.replace(GUID, ' ').match(BASE64_RUN) ?? []).some(
    run => isRandom(run) || run.split(/[/_-]/).some(part => part.length >= MIN_LENGTH && isRandom(part))
  )
}

function isRandom(run: string): boolean {
  if (/^[\da-f]+$/i.test(run)) return /\d/.test(run) && /\D/.test(run)
  const parts = run.split(/[/_+-]/)
  const letters = parts.reduce((sum, part) => sum + part.length, 0)
  const readable = parts.reduce((sum, part) => sum + readableLength(part), 0)
  return readable < letters * 0.72
}

/** How many characters of `part` are in words. A short part such as "eu", "v1" or "2024" is readable too. */
function readableLength(part: string): number {
  if (/^([a-z\d]{1,4}|[A-Z\d]{1,4}|\d+)$/.test(part)) return part.length
  const pieces = part.match(/[A-Z]?[a-z]+|[A-Z]+(?![a-z])|\d+/g) ?? []
  const words = pieces.filter(isWord)
  const length = words.reduce((sum, word) => sum + word.length, 0)
  // Among long words, the short bits are names such as "Db", "V2" and "UI".
  return part.length / Math.max(pieces.length, 1) >= 3.2 && length * 2 >= part.length ? part.length : length
}

function isWord(piece: string): boolean {
  return (
    piece.length >= 4 &&
    /[aeiouy]/i.test(piece) &&
    !/[^aeiouy]{5}|q[^ul]|[jvxz][^aeiouypct]|[^aeiouybdn][jxz]/i.test(piece)
  )
}
