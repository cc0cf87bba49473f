import {attempt, type Report} from '../../diagnostics/problem.js'
import {quote} from '../../diagnostics/wording.js'
import type {ParsedContainer} from '../../json/tree/node.js'
import {checkSyntax} from '../../json/reading/parse.js'
import {Source} from '../../json/tree/source.js'
import {compile, type Transform} from '../../transform/language/compile.js'
import type {Editor} from '../../transform/editing/editor.js'
import {buildEnvironment, type Rules, type Stack} from '../../transform/environment.js'
import {FORMATS} from '../../json/printing/formats.js'
import {sortArrays, type SortRule} from '../../json/printing/sort-arrays.js'
import type {SettingsFile} from '../sources/settings-file.js'
import type {Options} from '../options/table.js'
import type {PlannedEnvironment, PlannedOutput} from './plan.js'
import type {JsonFile} from '../files/read-file.js'
import type {Schema} from '../checks/schema/schemas.js'
import {findViolations} from '../checks/schema/violations.js'

export interface BuiltOutput {
  readonly planned: PlannedOutput
  readonly editor: Editor
  readonly bytes: Buffer
  /** The base as it was on disk. */
  readonly baseBytes: Buffer
}

/** Computes and checks outputs in memory. Each file is read and compiled once, however many outputs need it. */
export class Builder {
  private readonly transforms = new Map<ParsedContainer, Transform>()
  private readonly usedSortRules = new Set<SortRule>()
  private readonly rules: Rules

  constructor(
    private readonly options: Options,
    variables: Readonly<Partial<Record<string, string>>>,
    private readonly schemas: readonly Schema[],
    private readonly report: Report
  ) {
    const valueOf = (name: string): string => (Object.hasOwn(variables, name) ? (variables[name] ?? '') : '')
    const listed = options.variables.map(name => [name, valueOf(name)] as const)
    this.rules = {
      keyCase: options['key-case'],
      plainKeys: options['plain-keys'],
      variables: listed.length > 0 ? new Map(listed) : undefined,
      set: options.set,
      remove: options.remove
    }
  }

  /** Leaves out the outputs whose files cannot be read, which has then been reported. */
  build({name, outputs}: PlannedEnvironment): BuiltOutput[] {
    const stacks = outputs.flatMap(planned => this.load(planned) ?? [])
    // A key that seems to be in no base may be in the one that could not be read.
    const rules = stacks.length === outputs.length ? this.rules : {...this.rules, set: [], remove: []}
    return buildEnvironment(name, stacks, rules, this.report).map(({planned, baseBytes, editor}) => {
      for (const schema of this.schemas.filter(({appliesTo}) => appliesTo(planned.base))) {
        for (const problem of findViolations(schema, editor)) this.report({...problem, environment: name})
      }
      return {planned, baseBytes, editor, bytes: this.print(editor, name)}
    })
  }

  /** To be called when every environment is built. */
  reportUnusedSortRules(): void {
    for (const rule of this.options['sort-arrays'].filter(one => !this.usedSortRules.has(one))) {
      const wanted = rule.fields.length > 0 ? `with the fields ${quote(rule.fields.join())}` : 'of scalars'
      const message = `sort-arrays finds no array ${wanted} at ${quote(rule.path)}. Correct the line, or delete it.`
      this.report({code: 'no-effect', message})
    }
  }

  private load(planned: PlannedOutput): (Stack & Pick<BuiltOutput, 'planned' | 'baseBytes'>) | undefined {
    const base = this.readBase(planned.base)
    const layers = planned.transforms.map(file => this.readTransform(file))
    if (!base?.root || layers.includes('unreadable')) return undefined
    return {planned, base: base.root, baseBytes: base.bytes, layers: layers.filter(layer => typeof layer === 'object')}
  }

  private readBase(file: SettingsFile): JsonFile | undefined {
    const content = file.read(this.report)
    if (content && !content.root) {
      const message = 'The file is empty, but a base must hold an object. Write {} at least.'
      this.report({code: 'syntax', message, file: file.name, line: 1, column: 1})
    }
    return content
  }

  private readTransform(file: SettingsFile): Transform | 'empty' | 'unreadable' {
    const content = file.read(this.report)
    if (!content) return 'unreadable'
    if (!content.root) {
      const message = 'The transform is empty, so it changes nothing. Add directives, or write {} if that is meant.'
      this.report({code: 'no-effect', message, file: file.name, line: 1, column: 1})
      return 'empty'
    }
    const transform = this.transforms.get(content.root) ?? compile(content.root, this.rules.keyCase, this.report)
    this.transforms.set(content.root, transform)
    return transform
  }

  private print({root, base}: Editor, environment: string): Buffer {
    const {format, indent, 'sort-keys': sortKeys, 'sort-arrays': sortRules} = this.options
    const sorted = sortArrays(root.draft, sortRules, this.rules.keyCase, rule => this.usedSortRules.add(rule))
    const text = FORMATS[format]({edited: root.draft, sorted, indent, sortKeys})
    const file = base.source.name
    attempt(
      ({code, message}) =>
        this.report({code, message: `The result could not be read back. ${message}`, file, environment}),
      () => checkSyntax(new Source(file, text))
    )
    return Buffer.from(text)
  }
}
