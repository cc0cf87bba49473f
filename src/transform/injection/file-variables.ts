import {groupBy} from '../../collections/maps.js'
import type {Code} from '../../diagnostics/codes.js'
import type {Report} from '../../diagnostics/problem.js'
import {formatList, quote} from '../../diagnostics/wording.js'
import {MAX_DEPTH, MAX_FILE_BYTES, parseValue} from '../../json/reading/parse.js'
import {definitionsIn} from '../../json/tree/draft.js'
import {type Found, missingAt} from '../../json/tree/locate.js'
import {
  describeType,
  isContainer,
  type Node,
  type ParsedEntry,
  rawText,
  type Scalar,
  scalarText,
  stringValue
} from '../../json/tree/node.js'
import {quotePath} from '../../json/tree/path.js'
import {toLocation} from '../../json/tree/source.js'
import {isTypoOf} from '../advice/spelling.js'
import {isVariableFilling} from '../editing/edit.js'
import type {Editor} from '../editing/editor.js'
import type {TokenPattern} from '../editing/token-pattern.js'
import type {Transform} from '../language/compile.js'
import {VARIABLES} from '../language/directive.js'
import {listDefinitions} from '../language/header.js'
import {fillFromAll, type PipelineValues, type TokenValues, type Variable} from './filling.js'
import {ENVIRONMENT, forEachString, withUsualPattern} from './tokens.js'

/** What the pipeline says about the names that the files define too. */
export interface PipelineNames {
  readonly values: PipelineValues
  /** All that `variables` lists. A comparison builds without their values. */
  readonly listed: ReadonlySet<string>
}

/** The `$variables` of one output's layers, as a source of token values. */
export class FileVariables {
  /** One for each pattern. */
  readonly tokenSources: readonly TokenValues[]
  /** Undefined for a variable that cannot be expanded, which has then been reported. */
  private readonly expanded = new Map<string, Variable | undefined>()
  /** The variables that are being expanded, the outermost first. */
  private readonly open: string[] = []
  /** Variables that use each other can double the text with each line, so all that is filled in counts. */
  private room = MAX_FILE_BYTES

  constructor(
    private readonly editor: Editor,
    layers: readonly Transform[],
    private readonly pipeline: PipelineNames,
    private readonly environmentName: readonly TokenValues[],
    private readonly report: Report
  ) {
    for (const definition of layers.flatMap(({header}) => listDefinitions(header))) {
      const {key, value} = definition
      if (value.kind !== 'null' || !editor.definitions.has(key)) editor.definitions.set(key, definition)
    }
    const patterns = editor.definitions.size > 0 ? withUsualPattern(pipeline.values.pattern) : []
    this.tokenSources = patterns.map(pattern => ({
      pattern,
      variables: {get: name => this.use(name) ?? this.handOver(name, pattern)}
    }))
  }

  /** Fills the tokens in the settings, and leaves those of the pipeline for it to fill. */
  fill(): void {
    const {editor, tokenSources} = this
    if (tokenSources.length === 0) return
    for (const definition of editor.definitions.values()) this.checkGiven(definition)
    const patterns = tokenSources.map(({pattern}) => pattern)
    forEachString(editor.root, patterns, (target, span) => {
      const cause = {input: VARIABLES, span}
      const filled = fillFromAll(span, tokenSources, {editor, target, cause})
      if (filled !== span) editor.overwrite(target, filled, cause)
    })
    checkFilledTypes(editor, patterns, this.report)
    forEachString(editor.root, patterns, (target, span) => this.checkSpelling(target, span))
  }

  private use(name: string): Variable | undefined {
    const definition = this.editor.definitions.get(name)
    if (!definition || definition.value.kind === 'null' || this.isFromPipeline(name) || this.room < 0) return undefined
    if (!this.expanded.has(name)) this.expanded.set(name, this.expand(definition))
    const variable = this.expanded.get(name)
    if (!variable?.node || this.room < 0) return undefined
    this.room -= rawText(variable.node).length
    if (this.room >= 0) return variable
    const problem = `The variable ${quote(name)} makes the settings larger than ${MAX_FILE_BYTES / 2 ** 20} MiB.`
    this.reportAt(definition, 'limit', `${problem} Use it less often, or make it shorter.`)
    return undefined
  }

  /** The pipeline fills only its own pattern, so it gets the token of a name that both define in that pattern. */
  private handOver(name: string, pattern: TokenPattern): Variable | undefined {
    const wanted = this.pipeline.values.pattern
    if (pattern === wanted || !this.editor.definitions.has(name) || !this.isFromPipeline(name)) return undefined
    return {
      value: wanted.spell(name),
      json: JSON.stringify(wanted.spell(`${name}:json`)),
      isOptional: true,
      isPublic: true
    }
  }

  private expand(definition: ParsedEntry): Variable | undefined {
    const {editor, open} = this
    const {key, value} = definition
    if (open.includes(key)) {
      const others = formatList(open.slice(open.indexOf(key) + 1).map(quote))
      const problem = `The variable ${quote(key)} uses itself${others && `, through ${others}`}.`
      this.reportAt(definition, 'bad-variable', `${problem} Write one value out.`)
      return undefined
    }
    if (open.length >= MAX_DEPTH) {
      this.reportAt(
        definition,
        'limit',
        `Variables use each other more than ${MAX_DEPTH} levels deep. Write one value out.`
      )
      return undefined
    }
    open.push(key)
    const filling = {editor, target: missingAt(editor.root, `${VARIABLES}:${key}`), cause: definition}
    const filled = fillFromAll(value, [...this.tokenSources, ...this.environmentName], filling)
    open.pop()
    const node = parseValue(rawText(filled), {definitions: [definition, ...definitionsIn(filled)]})
    return {value: isContainer(node) ? '' : scalarText(node), isOptional: true, isPublic: true, node}
  }

  /** A listed variable wins, unless it is optional and empty. */
  private isFromPipeline(name: string): boolean {
    const variable = this.pipeline.values.variables.get(name)
    return variable !== undefined && (variable.value !== '' || !variable.isOptional)
  }

  private checkGiven(definition: ParsedEntry): void {
    const {key, value} = definition
    const {listed, values} = this.pipeline
    const mayComeFromPipeline = values.variables.has(key) ? this.isFromPipeline(key) : listed.has(key)
    if (value.kind !== 'null' || mayComeFromPipeline) return
    const fix = `Give it a value in ${quote(VARIABLES)} of the environment's transform.`
    this.reportAt(
      definition,
      'missing-variable',
      `The variable ${quote(key)} is required, but no file gives it. ${fix}`
    )
  }

  /** `near-miss`, for the tokens that are left. */
  private checkSpelling(target: Found, string: Scalar): void {
    const {editor, pipeline} = this
    const names = this.tokenSources.flatMap(({pattern}) => pattern.findIn(stringValue(string)).map(({name}) => name))
    for (const name of new Set(names)) {
      if (editor.definitions.has(name) || pipeline.listed.has(name) || name === ENVIRONMENT) continue
      const meant = [...editor.definitions.keys()].find(defined => isTypoOf(name, defined))
      if (meant === undefined) continue
      const message = `No variable is named ${quote(name)}, so this token is not filled. Did you mean ${quote(meant)}?`
      this.report({code: 'near-miss', path: target.path, message, ...toLocation(string)})
    }
  }

  private reportAt(definition: ParsedEntry, code: Code, message: string): void {
    this.report({code, message, ...toLocation(definition)})
  }
}

/** `type-change`: a typed token has become another type than the value that it has replaced. */
function checkFilledTypes({edits}: Editor, patterns: readonly TokenPattern[], report: Report): void {
  const isTypedToken = (value: Node): boolean => patterns.some(pattern => pattern.asToken(value)?.isTyped)
  const typed = edits.filter(edit => isVariableFilling(edit) && edit.before && isTypedToken(edit.before))
  const byEntry = groupBy(typed.length > 0 ? edits : [], ({entry}) => entry)
  for (const {entry, path, after} of typed) {
    const replaced = byEntry.get(entry)?.findLast(({before}) => before && !isTypedToken(before))?.before
    const [definition] = definitionsIn(after)
    if (!replaced || !after || !definition || replaced.kind === 'null' || replaced.kind === after.kind) continue
    if (isTypedToken(after)) continue
    const problem = `${quotePath(path)} changes from ${describeType(replaced)} to ${describeType(after)}.`
    const message = `${problem} Make the variable ${quote(definition.key)} ${describeType(replaced)}.`
    report({code: 'type-change', path, message, ...toLocation(definition)})
  }
}
