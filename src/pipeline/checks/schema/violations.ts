import type {ErrorObject} from 'ajv'
import type {Problem} from '../../../diagnostics/problem.js'
import {clip} from '../../../diagnostics/wording.js'
import {printStrict} from '../../../json/printing/strict.js'
import {Blame} from '../../../transform/editing/blame.js'
import type {Editor} from '../../../transform/editing/editor.js'
import type {Schema} from './schemas.js'

export function findViolations({name, validate}: Schema, editor: Editor): Problem[] {
  if (validate(JSON.parse(printStrict(editor.root.draft)))) return []
  const blame = new Blame(editor)
  // These only repeat that the errors beside them occurred.
  const errors = (validate.errors ?? []).filter(({keyword}) => keyword !== 'if' && keyword !== 'propertyNames')
  return errors.map(error => {
    const {child, demand} = interpret(error)
    const steps = error.instancePath.split('/').slice(1).map(unescapePointer)
    const {path, location, input} = blame.trace(child === undefined ? steps : [...steps, child])
    const subject = editor.secrets.subject(path)
    const cure = input ? `Correct the value from ${input}, or the schema.` : 'Correct the setting, or the schema.'
    return {code: 'schema', message: `${subject} ${demand}, according to ${name}. ${cure}`, ...location}
  })
}

/** Ajv's messages quote the schema and never the data. An error about one key is moved onto that key. */
function interpret({keyword, params, message = 'is not valid', propertyName}: ErrorObject): {
  child?: string
  demand: string
} {
  const {missingProperty, additionalProperty, unevaluatedProperty, allowedValues} = params as Partial<
    Record<string, string>
  >
  if (missingProperty !== undefined) return {child: missingProperty, demand: 'is required'}
  const extra = additionalProperty ?? unevaluatedProperty
  if (extra !== undefined) return {child: extra, demand: 'is not allowed'}
  if (propertyName !== undefined) return {child: propertyName, demand: `has a name that ${message}`}
  if (keyword === 'enum') return {demand: `must be one of ${clip(JSON.stringify(allowedValues), 200)}`}
  return {demand: keyword === 'false schema' ? 'is not allowed' : clip(message, 200)}
}

function unescapePointer(segment: string): string {
  return segment.replaceAll('~1', '/').replaceAll('~0', '~')
}
