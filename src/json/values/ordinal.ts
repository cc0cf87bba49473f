/** Comparisons of text that give the same answer in every locale. */

const NON_ASCII = /[\x80-\uffff]/

/** Names that .NET's OrdinalIgnoreCase takes for equal fold to the same text. */
export function foldCase(name: string): string {
  return NON_ASCII.test(name) ? Array.from(name, foldCharacter).join('') : name.toUpperCase()
}

/** Unlike JavaScript, .NET keeps "ß" apart from "SS" and the dotless "ı" apart from "I". */
function foldCharacter(character: string): string {
  const upper = character.toUpperCase()
  return upper.length === character.length && NON_ASCII.test(upper) === NON_ASCII.test(character) ? upper : character
}

export function compareOrdinal(a: string, b: string): number {
  return a < b ? -1 : a > b ? 1 : 0
}
