import {fileURLToPath, pathToFileURL} from 'node:url'
import type {AnySchemaObject, ValidateFunction} from 'ajv'
import {attemptSilently, ProblemError} from '../../../diagnostics/problem.js'
import {clip, quote} from '../../../diagnostics/wording.js'
import {type DiskPath, isWithin, parentFolder} from '../../../files/disk-path.js'
import {readBytes} from '../../../files/file-tree.js'
import type {Workspace} from '../../../files/workspace.js'
import {printStrict} from '../../../json/printing/strict.js'
import {parseBytes} from '../../../json/reading/decode.js'
import type {Dialect} from './dialects.js'
import {translate} from './translation.js'

interface SchemaFile {
  /** The path as it is shown. */
  readonly name: string
  readonly schema: AnySchemaObject
  /** Undefined if the file has no known `$schema`. */
  readonly dialect?: Dialect
}

/** Thrown on meeting a file of a newer draft than the validator's. Older ones can be translated; newer ones cannot. */
class NewerDialect extends Error {
  constructor(readonly dialect: Dialect) {
    super()
  }
}

export async function compileSchema(file: DiskPath, workspace: Workspace): Promise<ValidateFunction> {
  // Loaded late: Ajv takes longer to start than a usual run takes in all.
  const {createValidator, DIALECTS} = await import('./dialects.js')
  const read = (absolute: DiskPath): SchemaFile => readSchema(absolute, file, workspace, DIALECTS)
  const root = read(file)
  const fileUrl = pathToFileURL(file).href
  const id = [root.schema.$id, root.schema.id].find(one => typeof one === 'string' && URL.canParse(one))

  /** References are resolved against the schema's id, whose folder represents the folder that the file is in. */
  function follow(uri: string): SchemaFile {
    const idFolder = id?.slice(0, id.lastIndexOf('/') + 1)
    const local = new URL(idFolder && uri.startsWith(idFolder) ? `./${uri.slice(idFolder.length)}` : uri, fileUrl)
    if (local.protocol === 'file:' && local.host === '') return read(workspace.resolve(fileURLToPath(local)))
    const fix = 'Save that schema beside this one, and refer to the file.'
    throw inputError(root.name, `refers to ${quote(uri)}, and nothing is ever fetched. ${fix}`)
  }

  /** `assumed` is the dialect of the files that name none. */
  async function compile(assumed: Dialect, target: Dialect): Promise<ValidateFunction> {
    const isEnforced = (keyword: string): boolean =>
      keyword === 'type' || (ajv.getKeyword(keyword) !== false && !/^(\$?id|definitions|\$defs)$/.test(keyword))
    const prepare = ({name, schema, dialect = assumed}: SchemaFile): AnySchemaObject => {
      if (dialect.year > target.year) throw new NewerDialect(dialect)
      const translated = translate(schema, dialect, target, isEnforced)
      if (ajv.validateSchema(translated) === true) return translated
      throw invalid(name, ajv.errorsText(ajv.errors, {dataVar: '#'}))
    }
    const ajv = createValidator(target, uri => Promise.resolve(prepare(follow(uri))))
    try {
      return await ajv.compileAsync({...prepare(root), [ajv.opts.schemaId]: id ?? fileUrl})
    } catch (error) {
      if (error instanceof NewerDialect) return compile(assumed, error.dialect)
      if (error instanceof ProblemError) throw error
      const reason = String(error).replace(/^\w*Error: /, '')
      throw invalid(root.name, reason.replaceAll(fileUrl, root.name))
    }
  }

  const errors: unknown[] = []
  for (const dialect of root.dialect ? [root.dialect] : DIALECTS) {
    const validate = await compile(dialect, dialect).catch((error: unknown) => void errors.push(error))
    if (validate) return validate
  }
  throw errors[0]
}

function readSchema(
  absolute: DiskPath,
  rootFile: DiskPath,
  workspace: Workspace,
  dialects: readonly Dialect[]
): SchemaFile {
  const {files} = workspace
  const name = workspace.display(absolute)
  const refuse = (reason: string): ProblemError =>
    inputError(workspace.display(rootFile), `file ${quote(name)} ${reason}`)
  const real = attemptSilently(() => files.realPath(absolute))
  if (real === undefined) throw refuse('does not exist. Check the path.')
  if (!workspace.contains(real) && !isWithin(files.realPath(parentFolder(rootFile)), real)) {
    throw refuse("is outside the workspace and the schema's folder. Put a copy there.")
  }
  const root = parseBytes(readBytes(files, real, name), name)
  if (root?.kind !== 'object') throw refuse('has no object. Write a JSON Schema in it.')

  const schema = JSON.parse(printStrict(root)) as AnySchemaObject
  const dialect = dialects.find(({address}) => address.test(schema.$schema ?? ''))
  // Only the schema that was asked for must name a known draft; a part of it may name a meta-schema of its own.
  if (dialect !== undefined || schema.$schema === undefined || absolute !== rootFile) return {name, schema, dialect}
  throw inputError(name, 'names a draft in $schema that is not known. Use draft 4, 6, 7, 2019-09 or 2020-12.')
}

function invalid(file: string, reason: string): ProblemError {
  return inputError(file, `is not valid: ${clip(reason, 300)}. Check that $schema names the right draft.`)
}

function inputError(file: string, reason: string): ProblemError {
  return new ProblemError({code: 'input', file, message: `The schema ${reason}`})
}
