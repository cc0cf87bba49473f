import * as read from './readers.js'
import {STRICTNESS} from '../diagnostics/codes.js'
import type {Malformed} from '../diagnostics/problem.js'
import {parseRule, type Rule} from '../diagnostics/rules.js'
import {VARIABLE_HOSTS} from '../hosts/index.js'
import {parseSortRule, type SortRule} from '../json/printing/sort-arrays.js'
import {KEY_CASES} from '../json/tree/locate.js'
import {SHOW_VALUES} from '../redaction/redactor.js'
import {PLAIN_KEYS} from '../transform/environment.js'
import {type Assignment, parseAssignment, type PathLine} from '../transform/injection/assignment.js'

export interface Option<T> {
  /** Set on the first option for a task. The help and the docs list it and those that follow under this title. */
  readonly heading?: string
  readonly reader: read.Reader<T>
  readonly default?: string
  readonly description: string
  readonly isActionOnly?: boolean
}

export interface SchemaLine {
  /** Undefined for a schema that every base must satisfy. */
  readonly base?: string
  readonly file: string
}

function parseSchemaLine(line: string): SchemaLine | Malformed {
  const [, base, file = line] = /^([^=\\/]+)=(.*)$/.exec(line) ?? []
  if (read.clean(file) === '') return {reason: 'names no file. Write base=file.'}
  return {base: base?.trim(), file: read.toForwardSlashes(read.clean(file))}
}

/** Every input of the action and flag of the CLI. Tests check action.yml and the docs against this table. */
export const OPTIONS = {
  'source-directory': {
    heading: 'Start here',
    reader: read.lines<string>('source', read.toForwardSlashes),
    default: '.',
    description: 'Folders or base files, one on each line. Patterns such as src/* and **/config.json work.'
  },
  environments: {
    reader: read.names,
    description: 'The environments to build. If empty, all that have a transform.'
  },
  'output-directory': {
    reader: read.path('folder'),
    default: 'transformed-settings',
    description: 'The folder that the complete files go to.'
  },
  'plain-keys': {
    reader: read.choice(PLAIN_KEYS),
    default: 'ignore',
    description: 'What a key without a verb does: ignore gives a warning; overlay applies it as .NET would.'
  },
  'compare-to': {
    reader: read.revision,
    description: 'A git revision, such as HEAD~1. Shows which settings of each environment have changed since.'
  },
  'base-file-name': {
    heading: 'Choosing files',
    reader: read.list('names'),
    description: 'The bases to build, with or without .json. If empty, appsettings and all its components.'
  },
  'exclude-environments': {
    reader: read.names,
    description: 'Environments to skip.'
  },
  'transform-directory': {
    reader: read.path('folder'),
    description: 'The folder with the transforms, if they are not beside the bases.'
  },
  variables: {
    heading: 'Values from the pipeline',
    reader: read.variableNames,
    description: 'The environment variables that may fill #{NAME}# tokens: the way to pass secrets. NAME? may be empty.'
  },
  'token-pattern': {
    reader: read.tokenPattern,
    default: '#{NAME}#',
    description: 'How tokens are written: any text around NAME, such as __NAME__.'
  },
  'set-from-env': {
    reader: read.variableNames,
    description:
      'Environment variables that are named like settings, such as Db__Host. * takes every variable that names an existing setting in two or more parts. Values are never shown.'
  },
  set: {
    reader: read.lines<Assignment>('path=value', (line, number) => parseAssignment(line, `set line ${number}`), '#'),
    description: 'Values to write, one on each line: Path:To:Key=text, or Path:To:Key:=json. They are never shown.'
  },
  remove: {
    reader: read.lines<PathLine>('path', (path, number) => ({path, input: `remove line ${number}`}), '#'),
    description: 'Settings to remove, one on each line: Path:To:Key.'
  },
  strictness: {
    heading: 'Checking',
    reader: read.choice(STRICTNESS),
    default: 'standard',
    description:
      'lenient skips a directive that does not fit the base; standard fails on it; strict fails on any warning.'
  },
  rules: {
    reader: read.lines<Rule>('code[@path]=level', parseRule, '#'),
    description:
      'Levels for single codes, one on each line: code=level or code@Path=level, with off, notice, warning or error.'
  },
  'key-case': {
    reader: read.choice(KEY_CASES),
    default: 'insensitive',
    description: 'insensitive finds keys as .NET does; sensitive needs the exact spelling.'
  },
  schema: {
    reader: read.lines<SchemaLine>('[base=]file', parseSchemaLine),
    description: 'A JSON Schema file that every output must satisfy, or base=file for one base.'
  },
  'dry-run': {
    reader: read.flag,
    default: 'false',
    description: 'Report everything, but write and upload nothing except report-file and summary-file.'
  },
  check: {
    reader: read.flag,
    default: 'false',
    description: 'A dry run that fails if an output is missing or differs from the file on disk.'
  },
  layout: {
    heading: 'Writing',
    reader: read.choice(['folders', 'flat']),
    default: 'folders',
    description: 'folders writes QA/appsettings.json; flat writes appsettings.QA.json.'
  },
  format: {
    reader: read.choice(['preserve', 'pretty', 'compact', ...VARIABLE_HOSTS.keys()]),
    default: 'preserve',
    description:
      'preserve changes only what is edited; pretty and compact write strict JSON; env and app-service write environment variables.'
  },
  indent: {
    reader: read.indentation,
    default: '2',
    description: 'For formats pretty and app-service: a number of spaces, or tab.'
  },
  'sort-keys': {
    reader: read.flag,
    default: 'false',
    description: 'Sort the keys at every level. Needs format pretty or compact.'
  },
  'sort-arrays': {
    reader: read.lines<SortRule>('path=fields', parseSortRule),
    description:
      'Arrays to sort, one on each line: Path=Field1,Field2, or Path for scalars. Needs format pretty or compact.'
  },
  'in-place': {
    reader: read.flag,
    default: 'false',
    description:
      'Overwrite each base file with its result. It applies the one environment that you name; with none, it only writes values from the pipeline, or reformats the files that you name.'
  },
  prune: {
    reader: read.flag,
    default: 'false',
    description:
      'Delete files that must not be deployed: in place, the environment files beside the bases; otherwise, outputs of deleted environments.'
  },
  backups: {
    reader: read.wholeNumber(0, 10_000),
    default: '0',
    description: 'Copy a file before it is overwritten or deleted, and keep this many copies.'
  },
  'show-values': {
    heading: 'Reporting',
    reader: read.choice(SHOW_VALUES),
    default: 'redacted',
    description: 'Which values are shown: none, redacted (all but what looks like a credential) or all.'
  },
  'report-file': {
    reader: read.path('file'),
    description: 'Write a JSON report here, also when the run fails.'
  },
  'summary-file': {
    reader: read.path('file'),
    description: 'Write the summary here as Markdown, short enough for a pull request comment; also when the run fails.'
  },
  'job-summary': {
    reader: read.flag,
    default: 'true',
    isActionOnly: true,
    description: 'Write the job summary.'
  },
  'upload-artifacts': {
    heading: 'Artifacts',
    reader: read.flag,
    default: 'false',
    isActionOnly: true,
    description: 'Upload one artifact for each environment.'
  },
  'artifact-name': {
    reader: read.text('name'),
    default: 'settings-{environment}',
    isActionOnly: true,
    description: 'The name of each artifact, in which {environment} is filled in.'
  },
  'retention-days': {
    reader: read.wholeNumber(0, 400),
    isActionOnly: true,
    description: "How many days artifacts are kept. If empty or 0, the repository's setting."
  },
  'overwrite-artifacts': {
    reader: read.flag,
    default: 'false',
    isActionOnly: true,
    description: 'Replace an artifact of the same name in this workflow run.'
  }
} satisfies Record<string, Option<unknown>>

export type OptionName = keyof typeof OPTIONS
export type Inputs = {readonly [Name in OptionName]: ReturnType<(typeof OPTIONS)[Name]['reader']['read']>}

export const OPTION_LIST = Object.entries(OPTIONS) as [OptionName, Option<unknown>][]
