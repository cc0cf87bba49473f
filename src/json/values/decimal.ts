import {compareOrdinal} from './ordinal.js'

/** A JSON number, exactly: sign × 0.digits × 10^exponent, with no zero at either end of the digits. */
export interface Decimal {
  readonly sign: number
  readonly digits: string
  readonly exponent: bigint
}

export function isJsonNumber(text: string): boolean {
  return /^-?(0|[1-9]\d*)(\.\d+)?([eE][-+]?\d+)?$/.test(text)
}

export function toDecimal(text: string): Decimal {
  const [mantissa = '', power = '0'] = text.split(/[eE]/)
  const [whole = '', fraction = ''] = mantissa.replace('-', '').split('.')
  const digits = whole + fraction
  const first = digits.search(/[1-9]/)
  if (first < 0) return {sign: 0, digits: '', exponent: 0n}
  let end = digits.length
  while (digits[end - 1] === '0') end--
  return {
    sign: text.startsWith('-') ? -1 : 1,
    digits: digits.slice(first, end),
    exponent: BigInt(power) + BigInt(whole.length - first)
  }
}

export function compareDecimals(a: Decimal, b: Decimal): number {
  if (a.sign !== b.sign) return a.sign - b.sign
  if (a.exponent !== b.exponent) return a.exponent < b.exponent ? -a.sign : a.sign
  return a.sign * compareOrdinal(a.digits, b.digits)
}

export function isMultiple(value: Decimal, step: Decimal): boolean {
  const scale = ({digits, exponent}: Decimal): bigint => exponent - BigInt(digits.length)
  const shift = scale(value) - scale(step)
  // The digits end in no zero, so a value with more decimals than the step is no multiple of it.
  return value.sign === 0 || (shift >= 0n && (BigInt(value.digits) * 10n ** shift) % BigInt(step.digits) === 0n)
}
