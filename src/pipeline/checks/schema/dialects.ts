import {Ajv, type AnySchemaObject, type Options as AjvOptions} from 'ajv'
import AjvDraft04 from 'ajv-draft-04'
import addFormats from 'ajv-formats'
import {Ajv2019} from 'ajv/dist/2019.js'
import {Ajv2020} from 'ajv/dist/2020.js'
import type AjvCore from 'ajv/dist/core.js'
import {attemptSilently} from '../../../diagnostics/problem.js'
import {isMultiple, toDecimal} from '../../../json/values/decimal.js'

/** A draft of JSON Schema. */
export interface Dialect {
  readonly year: number
  readonly address: RegExp
  readonly Validator: new (options: AjvOptions) => AjvCore.default
}

/** The newest first. A schema that names none is read as the first in which it is valid. */
export const DIALECTS: readonly Dialect[] = [
  {year: 2020, address: /draft\/2020-12\/schema/, Validator: Ajv2020},
  {year: 2019, address: /draft\/2019-09\/schema/, Validator: Ajv2019},
  // Draft 7 only added keywords to draft 6.
  {year: 2018, address: /draft-0[67]\/schema/, Validator: Ajv},
  {year: 2013, address: /draft-04\/schema/, Validator: AjvDraft04.default}
]

export function createValidator(
  {Validator}: Dialect,
  loadSchema?: (uri: string) => Promise<AnySchemaObject>
): AjvCore.default {
  const code = {regExp: Object.assign(compilePattern, {code: 'new RegExp'})}
  const ajv = new Validator({allErrors: true, strict: false, logger: false, ownProperties: true, code, loadSchema})
  addFormats.default(ajv)
  // Ajv divides doubles, which is wrong for 0.01 with any tolerance.
  return ajv.removeKeyword('multipleOf').addKeyword({
    keyword: 'multipleOf',
    type: 'number',
    errors: false,
    error: {message: ({schema}) => `must be multiple of ${String(schema)}`},
    validate: (step: number, value: number) =>
      Number.isFinite(value) && isMultiple(toDecimal(String(value)), toDecimal(String(step)))
  })
}

/** Unicode mode, which \p{L} needs, refuses habits such as [\w-.]. */
function compilePattern(pattern: string, flags: string): RegExp {
  return attemptSilently(() => new RegExp(pattern, flags)) ?? new RegExp(pattern)
}
