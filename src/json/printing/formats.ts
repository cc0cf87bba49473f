import type {Slot} from '../tree/draft.js'
import type {Node, ParsedContainer} from '../tree/node.js'
import {printPreserved} from './preserve/print.js'
import {printStrict} from './strict.js'
import {printAppService, printEnvFile, readAppService, readEnvFile} from './variables.js'
import type {Refuse, VariableList} from './variables.js'

export interface Printable {
  readonly base: ParsedContainer
  readonly document: Slot
  /** The same settings with `sort-arrays` applied. */
  readonly sorted: Node
  readonly indent: string
  readonly sortKeys: boolean
  readonly refuse: Refuse
}

export interface Format {
  readonly print: (settings: Printable) => string
  /** Set for a format that lists environment variables, and so is no settings file. */
  readonly variables?: {readonly extension: string; readonly read: (text: string) => VariableList}
}

/** The values of the `format` option. */
export const FORMATS: Record<'preserve' | 'pretty' | 'compact' | 'env' | 'app-service', Format> = {
  preserve: {print: ({base, document}) => printPreserved(base, document)},
  pretty: {print: ({sorted, indent, sortKeys}) => printStrict(sorted, {indent, sortKeys}) + '\n'},
  compact: {print: ({sorted, sortKeys}) => printStrict(sorted, {sortKeys}) + '\n'},
  env: {print: ({sorted, refuse}) => printEnvFile(sorted, refuse), variables: {extension: '.env', read: readEnvFile}},
  'app-service': {
    print: ({sorted, indent, refuse}) => printAppService(sorted, indent, refuse),
    variables: {extension: '.app-service.json', read: readAppService}
  }
}
