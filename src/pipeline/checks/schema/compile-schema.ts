import path from 'node:path'
import {fileURLToPath, pathToFileURL} from 'node:url'
import {Ajv, type AnySchemaObject, type Options as AjvOptions, type ValidateFunction} from 'ajv'
import AjvDraft04 from 'ajv-draft-04'
import addFormats from 'ajv-formats'
import {Ajv2019} from 'ajv/dist/2019.js'
import {Ajv2020} from 'ajv/dist/2020.js'
import type AjvCore from 'ajv/dist/core.js'
import {attemptSilently, ProblemError} from '../../../diagnostics/problem.js'
import {clip, quote} from '../../../diagnostics/wording.js'
import {printStrict} from '../../../json/printing/strict.js'
import {parseBytes, readBytes} from '../../files/read-file.js'
import {isWithin, type Workspace} from '../../files/workspace.js'

interface Draft {
  readonly pattern: RegExp
  readonly create: (options: AjvOptions) => AjvCore.default
}

/** A schema that names no draft is read as the first of these in which it is valid. */
const DRAFTS: readonly Draft[] = [
  {pattern: /draft\/2020-12\/schema/, create: options => new Ajv2020(options)},
  {pattern: /draft\/2019-09\/schema/, create: options => new Ajv2019(options)},
  // Draft 7 only added keywords to draft 6.
  {pattern: /draft-0[67]\/schema/, create: options => new Ajv(options)},
  {pattern: /draft-04\/schema/, create: options => new AjvDraft04.default(options)}
]

const AJV_OPTIONS: AjvOptions = {
  allErrors: true,
  strict: false,
  logger: false,
  ownProperties: true,
  multipleOfPrecision: 9
}

export async function compileSchema(file: string, workspace: Workspace): Promise<ValidateFunction> {
  const {files} = workspace
  const name = workspace.display(file)
  const refuse = (reason: string): ProblemError =>
    new ProblemError({code: 'input', file: name, message: `The schema ${reason}`})

  function read(absolute: string): AnySchemaObject {
    const shown = workspace.display(absolute)
    const real = attemptSilently(() => files.realPath(absolute))
    if (real === undefined) throw refuse(`file ${quote(shown)} does not exist. Check the path.`)
    if (!workspace.holds(real) && !isWithin(files.realPath(path.dirname(file)), real)) {
      throw refuse(`file ${quote(shown)} lies outside the workspace and the schema's folder. Put a copy there.`)
    }
    const root = parseBytes(readBytes(files, real, shown), shown)
    if (!root) throw refuse(`file ${quote(shown)} is empty. Write a JSON Schema in it.`)
    return JSON.parse(printStrict(root)) as AnySchemaObject
  }

  const schema = read(file)
  const declared = schema.$schema
  const drafts = declared === undefined ? DRAFTS : DRAFTS.filter(({pattern}) => pattern.test(declared))
  if (drafts.length === 0) {
    throw refuse('names a draft in $schema that is not known. Use draft 4, 6, 7, 2019-09 or 2020-12.')
  }

  const home = pathToFileURL(file).href
  const id = [schema.$id, schema.id].find(one => typeof one === 'string' && URL.canParse(one))

  /** References are resolved against the schema's id, whose folder stands for the folder that the file is in. */
  function loadSchema(uri: string): Promise<AnySchemaObject> {
    const idFolder = id?.slice(0, id.lastIndexOf('/') + 1)
    const local = new URL(idFolder && uri.startsWith(idFolder) ? `./${uri.slice(idFolder.length)}` : uri, home)
    if (local.protocol === 'file:' && local.host === '') {
      return Promise.resolve(withoutDraft(read(fileURLToPath(local))))
    }
    throw refuse(
      `refers to ${quote(uri)}, and nothing is ever fetched. Save that schema beside this one, and refer to the file.`
    )
  }

  let firstFault: unknown
  for (const draft of drafts) {
    const ajv = draft.create({...AJV_OPTIONS, loadSchema})
    addFormats.default(ajv)
    try {
      return await ajv.compileAsync({...withoutDraft(schema), [ajv.opts.schemaId]: id ?? home})
    } catch (error) {
      if (error instanceof ProblemError) throw error
      firstFault ??= error
    }
  }
  // Ajv calls the schema "data" when it checks it against its draft.
  const words = String(firstFault)
    .replace(/^\w*Error: (schema is invalid: )?/, '')
    .replace(/\bdata\//g, '#/')
  const reason = clip(words.replaceAll(home, name), 300)
  throw refuse(`is not valid: ${reason}. Correct it, and check that $schema names its draft.`)
}

/** Ajv knows each draft by one spelling of its address only; and with $async, any settings would seem to pass. */
function withoutDraft(schema: AnySchemaObject): AnySchemaObject {
  return {...schema, $schema: undefined, $async: undefined}
}
