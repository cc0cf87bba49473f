import type {ValidateFunction} from 'ajv'
import {problemOf, type Report} from '../../../diagnostics/problem.js'
import {listOf, quote} from '../../../diagnostics/wording.js'
import {nameKey, withoutExtension, type SettingsFile} from '../../sources/settings-file.js'
import type {SchemaLine} from '../../options/table.js'
import type {Workspace} from '../../files/workspace.js'

export interface Schema {
  readonly name: string
  readonly validate: ValidateFunction
  readonly appliesTo: (base: SettingsFile) => boolean
}

export async function loadSchemas(
  lines: readonly SchemaLine[],
  bases: readonly SettingsFile[],
  workspace: Workspace,
  report: Report
): Promise<Schema[]> {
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
    try {
      schemas.push({name: workspace.display(absolute), validate: await compileSchema(absolute, workspace), appliesTo})
    } catch (error) {
      report(problemOf(error))
    }
  }
  return schemas
}
