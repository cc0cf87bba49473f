import type {ErrorObject, ValidateFunction} from 'ajv'
import {attemptAsync, ProblemError, type Report} from '../../../diagnostics/problem.js'
import {clip, formatList, quote} from '../../../diagnostics/wording.js'
import {nameKey} from '../../../files/name-key.js'
import type {Workspace} from '../../../files/workspace.js'
import {printStrict} from '../../../json/printing/strict.js'
import type {SchemaLine} from '../../../options/table.js'
import {History} from '../../../transform/editing/history.js'
import type {BuiltOutput} from '../../building/output.js'
import type {Plan} from '../../building/plan.js'
import type {Context} from '../../context.js'
import {withoutExtension} from '../../sources/names.js'
import type {SettingsFile} from '../../sources/settings-file.js'
import {compileSchema} from './compile-schema.js'

export interface Schema {
  readonly name: string
  readonly validate: ValidateFunction
  readonly appliesTo: (base: SettingsFile) => boolean
}

/** A schema that cannot be used is reported and left out. */
export async function loadSchemas({sources}: Plan, context: Context): Promise<Schema[]> {
  const bases = sources.families.map(({base}) => base)
  const schemas: Schema[] = []
  for (const line of context.options.schema) {
    const schema = await attemptAsync(context.report, () => loadSchema(line, bases, context.workspace))
    if (schema) schemas.push(schema)
  }
  return schemas
}

async function loadSchema(
  {base, file}: SchemaLine,
  bases: readonly SettingsFile[],
  workspace: Workspace
): Promise<Schema> {
  const appliesTo = ({key}: SettingsFile): boolean => base === undefined || key === nameKey(withoutExtension(base))
  if (!bases.some(appliesTo)) {
    const known = formatList([...new Set(bases.map(({stem}) => quote(stem)))])
    const message = `schema names the base ${quote(base ?? '')}, which is not built. Use ${known}.`
    throw new ProblemError({code: 'input', message})
  }
  const absolute = workspace.resolve(file)
  return {name: workspace.display(absolute), validate: await compileSchema(absolute, workspace), appliesTo}
}

/** An overlay has only some of the settings, so no schema applies to it. */
export function checkSchemas(output: BuiltOutput, schemas: readonly Schema[], {report}: Context): void {
  if (output.isOverlay) return
  for (const schema of schemas) if (schema.appliesTo(output.base)) checkSchema(output, schema, report)
}

function checkSchema({editor, environment}: BuiltOutput, {name, validate}: Schema, report: Report): void {
  if (validate(JSON.parse(printStrict(editor.root.value)))) return
  const history = new History(editor)
  // The errors `if` and `propertyNames` only repeat that the errors beside them occurred.
  const errors = (validate.errors ?? []).filter(({keyword}) => keyword !== 'if' && keyword !== 'propertyNames')
  for (const error of errors) {
    const {child, requirement} = interpret(error)
    const steps = error.instancePath.split('/').slice(1).map(unescapePointer)
    const {path, location, input} = history.blame(child === undefined ? steps : [...steps, child])
    const fix = input ? `Correct the value from ${input}.` : 'Correct the setting.'
    const message = `${editor.secrets.subject(path)} ${requirement}, according to ${name}. ${fix}`
    report({code: 'schema', message, environment, ...location})
  }
}

/** Ajv's messages quote the schema and never the data. An error about one key is moved onto that key. */
function interpret(error: ErrorObject): {child?: string; requirement: string} {
  const {keyword, message = 'is not valid', propertyName} = error
  const params = error.params as Partial<Record<string, string>>
  if (params.missingProperty !== undefined) return {child: params.missingProperty, requirement: 'is required'}
  const extra = params.additionalProperty ?? params.unevaluatedProperty
  if (extra !== undefined) return {child: extra, requirement: 'is not allowed'}
  if (propertyName !== undefined) return {child: propertyName, requirement: `has a name that ${message}`}
  if (keyword === 'enum') return {requirement: `must be one of ${clip(JSON.stringify(params.allowedValues), 200)}`}
  return {requirement: keyword === 'false schema' ? 'is not allowed' : clip(message, 200)}
}

function unescapePointer(segment: string): string {
  return segment.replaceAll('~1', '/').replaceAll('~0', '~')
}
