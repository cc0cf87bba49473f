import type {ValidateFunction} from 'ajv'
import {attemptLater} from '../../../diagnostics/problem.js'
import {listOf, quote} from '../../../diagnostics/wording.js'
import type {BuiltOutput} from '../../build/build.js'
import type {Plan} from '../../build/plan.js'
import type {Context} from '../../context.js'
import {nameKey, withoutExtension} from '../../sources/names.js'
import type {SettingsFile} from '../../sources/settings-file.js'
import type {Inspection} from '../checks.js'
import {findViolations} from './violations.js'

export interface Schema {
  readonly name: string
  readonly validate: ValidateFunction
  readonly appliesTo: (base: SettingsFile) => boolean
}

export async function loadSchemas({sources}: Plan, {options, workspace, report}: Context): Promise<Schema[]> {
  const lines = options.schema
  const bases = sources.families.map(({base}) => base)
  if (lines.length === 0) return []
  // Loaded late: Ajv takes longer to start than a usual run takes in all.
  const {compileSchema} = await import('./compile-schema.js')
  const schemas: Schema[] = []
  for (const {base, file} of lines) {
    const appliesTo = ({key}: SettingsFile): boolean => base === undefined || key === nameKey(withoutExtension(base))
    if (!bases.some(appliesTo)) {
      const known = listOf([...new Set(bases.map(({stem}) => quote(stem)))])
      report({
        code: 'input',
        message: `schema names the base ${quote(base ?? '')}, which is not being built. Use one of ${known}.`
      })
      continue
    }
    const absolute = workspace.resolve(file)
    const validate = await attemptLater(report, () => compileSchema(absolute, workspace))
    if (validate) schemas.push({name: workspace.display(absolute), validate, appliesTo})
  }
  return schemas
}

export function checkSchemas({environments, report}: Inspection<BuiltOutput>, schemas: readonly Schema[]): void {
  for (const {name, outputs} of environments) {
    for (const {base, editor} of outputs) {
      for (const schema of schemas.filter(({appliesTo}) => appliesTo(base))) {
        for (const problem of findViolations(schema, editor)) report({...problem, environment: name})
      }
    }
  }
}
