import {ProblemError} from '../../diagnostics/problem.js'
import type {ParsedContainer} from '../tree/node.js'
import {locationAfter, Source} from '../tree/source.js'
import {MAX_FILE_BYTES, parseDocument, refuseSize} from './parse.js'

/** Reads UTF-8 or UTF-16, with or without a byte-order mark. Anything else is refused, never guessed. */
export function decode(file: string, bytes: Buffer): Source {
  const refuse = (readable: string, cause: string): never => {
    const message = `${cause} Save the file as UTF-8.`
    throw new ProblemError({code: 'encoding', message, ...locationAfter(file, withoutBom(readable))})
  }
  if (isLockedByGitCrypt(bytes)) {
    throw new ProblemError({
      code: 'encoding',
      file,
      message: 'git-crypt has locked this file. Run git-crypt unlock first.'
    })
  }
  if (isUtf32(bytes)) refuse('', 'The file is saved as UTF-32, which cannot be read.')

  const order = utf16ByteOrder(bytes)
  const text = order ? decodeUtf16(bytes, order) : bytes.toString('utf8')
  const badOffset = order ? firstBadUtf16(bytes, text) : firstBadUtf8(bytes, text)
  if (badOffset >= 0) {
    const cause = order
      ? 'The file starts as UTF-16, but has an invalid character here.'
      : 'This character is not UTF-8; the file is probably saved in a legacy code page such as Windows-1252.'
    refuse(text.slice(0, badOffset), cause)
  }
  const zero = text.indexOf('\0')
  if (zero >= 0) refuse(text.slice(0, zero), 'There is a zero byte here; the file is damaged or mixes two encodings.')
  return new Source(file, withoutBom(text))
}

export function isLockedByGitCrypt(bytes: Buffer): boolean {
  return bytes.toString('latin1', 0, 9) === '\0GITCRYPT'
}

/** A text that someone else has decoded. */
export function textToSource(name: string, text: string): Source {
  return text.length > MAX_FILE_BYTES ? refuseSize(name) : new Source(name, withoutBom(text))
}

/** Tools that add a mark without looking leave more than one. */
function withoutBom(text: string): string {
  return text.replace(/^\uFEFF+/, '')
}

function isUtf32(bytes: Buffer): boolean {
  if (bytes.length < 4) return false
  return [bytes.readUInt32LE(), bytes.readUInt32BE()].some(first => first === 0xfeff || (first > 0 && first < 0x80))
}

/** JSON starts with an ASCII character, so without a mark the zero half of that character tells the order. */
function utf16ByteOrder(bytes: Buffer): 'little' | 'big' | undefined {
  if (bytes.length < 2) return undefined
  if (bytes.readUInt16LE() === 0xfeff || bytes[1] === 0) return 'little'
  if (bytes.readUInt16BE() === 0xfeff || bytes[0] === 0) return 'big'
  return undefined
}

function decodeUtf16(bytes: Buffer, order: 'little' | 'big'): string {
  const whole = bytes.subarray(0, bytes.length - (bytes.length % 2))
  return (order === 'big' ? Buffer.from(whole).swap16() : whole).toString('utf16le')
}

function firstBadUtf16(bytes: Buffer, text: string): number {
  const loneSurrogate = text.search(/\p{Surrogate}/u)
  return loneSurrogate < 0 && bytes.length % 2 === 1 ? text.length : loneSurrogate
}

/** Node puts U+FFFD for a bad byte. The first one that the file does not itself spell out is the damage. */
function firstBadUtf8(bytes: Buffer, text: string): number {
  let byte = 0
  let scanned = 0
  for (let at = text.indexOf('\uFFFD'); at >= 0; at = text.indexOf('\uFFFD', at + 1)) {
    byte += Buffer.byteLength(text.slice(scanned, at))
    scanned = at
    if (bytes[byte] !== 0xef || bytes[byte + 1] !== 0xbf || bytes[byte + 2] !== 0xbd) return at
  }
  return -1
}

/** Undefined if the file has nothing but comments and white space. */
export function parseBytes(bytes: Buffer, name: string): ParsedContainer | undefined {
  return parseDocument(decode(name, bytes))
}
