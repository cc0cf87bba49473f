import {printable} from '../printable.js'

const COLOURS = {bold: 1, dim: 2, red: 31, green: 32, yellow: 33, cyan: 36}
export type Colour = keyof typeof COLOURS

/** Makes text printable, and colours it where that is wanted. */
export type Paint = (text: string, colour?: Colour) => string

export function painter(hasColour: boolean): Paint {
  return (text, colour) => (hasColour && colour ? `\x1b[${COLOURS[colour]}m${printable(text)}\x1b[0m` : printable(text))
}
