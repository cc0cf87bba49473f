/** Comparisons of text that give the same answer in every locale. */

const NON_ASCII = /[\x80-\uffff]/

function isAscii(text: string): boolean {
  return !NON_ASCII.test(text)
}

/** Names that .NET's OrdinalIgnoreCase takes for equal fold to the same text. */
export function foldCase(name: string): string {
  return isAscii(name) ? name.toUpperCase() : Array.from(name, foldCharacter).join('')
}

/** Unlike JavaScript, .NET keeps "ß" apart from "SS" and the dotless "ı" apart from "I". */
function foldCharacter(character: string): string {
  const upper = character.toUpperCase()
  return upper.length === character.length && isAscii(upper) === isAscii(character) ? upper : character
}

export function compareOrdinal(a: string, b: string): number {
  return a < b ? -1 : a > b ? 1 : 0
}
