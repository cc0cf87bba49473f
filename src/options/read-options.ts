import type {Problem} from '../diagnostics/problem.js'
import {VARIABLE_HOSTS} from '../hosts/index.js'
import {ANY_VARIABLE} from '../transform/injection/named-variables.js'
import {clean, parseJsonList} from './readers.js'
import {hasPipelineEdits, type Options, toRunKind} from './run-kind.js'
import {type Inputs, OPTION_LIST, type OptionName, OPTIONS} from './table.js'

export interface ReadOptions {
  /** Complete even if there are problems, so that the failure is reported in the way that was asked for. */
  readonly options: Options
  readonly problems: readonly Problem[]
}

/** `getText` gives an option as it was typed. Blank text means the default. `flagErrors` come from the command line. */
export function readOptions(
  getText: (name: OptionName) => string,
  {flagErrors = [], isDerive = false}: {flagErrors?: readonly string[]; isDerive?: boolean} = {}
): ReadOptions {
  const errors = [...flagErrors]
  const values = OPTION_LIST.map(([name, option]) => {
    const given = getText(name)
    const errorsBefore = errors.length
    const read = (text: string): unknown => option.reader.read(text, reason => errors.push(`${name} ${reason}`))
    const value = clean(given) === '' ? undefined : read(given)
    return [name, errors.length > errorsBefore || value === undefined ? read(option.default ?? '') : value]
  })
  const inputs = Object.fromEntries(values) as Inputs
  const selectsNothing = inputs.environments.length === 0 && parseJsonList(getText('environments')) !== undefined
  const options = {...inputs, kind: toRunKind(inputs, selectsNothing)}
  const messages = errors.length > 0 ? errors : findConflicts(inputs, isDerive, selectsNothing)
  return {options, problems: messages.map(message => ({code: 'input', message}))}
}

/** Whether a run in place has one result for each base. A format alone is enough only for files that are named. */
function hasOneResult(options: Inputs, selectsNothing: boolean): boolean {
  const {environments, format, prune} = options
  if (selectsNothing || environments.length > 0) return environments.length === 1
  const namesFiles = options['source-directory'].every(line => /^[!#]|\.jsonc?$/i.test(line))
  return hasPipelineEdits(options) || (format !== 'preserve' && namesFiles && !prune)
}

/** The messages for values that are each valid, but make no sense together. */
function findConflicts(options: Inputs, isDerive: boolean, selectsNothing: boolean): string[] {
  const inPlace = options['in-place']
  const messages = [
    inPlace && !isDerive && !hasOneResult(options, selectsNothing) && explainInPlace(options),
    inPlace &&
      options['upload-artifacts'] &&
      'in-place cannot be used with upload-artifacts, which uploads the output folder. Remove one of them.',
    inPlace &&
      (options['output-directory'] !== OPTIONS['output-directory'].default || options.layout !== 'folders') &&
      'in-place rewrites the source files, so output-directory and layout would do nothing. Remove them.',
    !['pretty', 'compact'].includes(options.format) &&
      (options['sort-keys'] || options['sort-arrays'].length > 0) &&
      `sort-keys and sort-arrays move settings, which format ${options.format} never does. Use format pretty or compact.`,
    inPlace &&
      VARIABLE_HOSTS.has(options.format) &&
      `format ${options.format} writes no settings file, so it cannot be used with in-place. Remove one of them.`,
    options.variables.some(({name}) => /[={}]/.test(name)) &&
      'variables takes the names of environment variables, not tokens or values. Write NAME, and pass the value with env.',
    options['set-from-env'].some(({name}) => name !== ANY_VARIABLE && /[={}*]/.test(name)) &&
      'set-from-env takes the names of environment variables, or * alone. Write the name, and pass the value with env.',
    options['base-file-name'].some(name => /[\\/*?]/.test(name)) &&
      'base-file-name takes names such as appsettings, without folders or wildcards. Put the folder in source-directory.'
  ]
  return messages.filter(message => message !== false)
}

function explainInPlace({environments, format}: Inputs): string {
  const problem =
    'in-place needs exactly one name in environments, or none together with set, set-from-env, remove or variables.'
  return format === 'preserve' || environments.length > 0
    ? problem
    : `${problem} To only reformat, name each file in source-directory, and leave out prune.`
}
