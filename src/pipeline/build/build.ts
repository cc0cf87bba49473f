import type {Report} from '../../diagnostics/problem.js'
import type {ParsedContainer} from '../../json/tree/node.js'
import type {Editor} from '../../transform/editing/editor.js'
import {buildEnvironment, EMPTY_BASE, EMPTY_TRANSFORM, type Recipe, type Stack} from '../../transform/environment.js'
import {compile, type Transform} from '../../transform/language/compile.js'
import type {Context} from '../context.js'
import type {Content, SettingsFile} from '../sources/settings-file.js'
import type {Environment, PlannedOutput} from './plan.js'

export interface BuiltOutput extends PlannedOutput {
  readonly editor: Editor
  /** The base as it was read. */
  readonly baseBytes: Buffer
}

/** Edits the bases of each environment, in memory. An output whose files cannot be read is reported and left out. */
export function build(
  environments: readonly Environment<PlannedOutput>[],
  context: Context
): Environment<BuiltOutput>[] {
  const recipe = recipeOf(context)
  const loader = new Loader(recipe, context.report)
  return environments.map(({name, directory, outputs}) => {
    const stacks = outputs.flatMap(planned => loader.load(planned) ?? [])
    // A key that seems to be in no base may be in the one that could not be read.
    const usable = stacks.length === outputs.length ? recipe : {...recipe, set: [], remove: []}
    const built = buildEnvironment(name, stacks, usable, context.report).map(
      ({stack: {planned, baseBytes}, editor}) => ({...planned, baseBytes, editor})
    )
    return {name, directory, outputs: built}
  })
}

function recipeOf({options, variables}: Context): Recipe {
  const valueOf = (name: string): string => (Object.hasOwn(variables, name) ? (variables[name] ?? '') : '')
  const listed = options.variables.map(({name, isOptional}) => [name, {value: valueOf(name), isOptional}] as const)
  return {
    keyCase: options['key-case'],
    plainKeys: options['plain-keys'],
    supply: {pattern: options['token-pattern'], variables: new Map(listed)},
    set: options.set,
    remove: options.remove,
    isDryRun: options['dry-run']
  }
}

export function readBase(file: SettingsFile, report: Report): Content | undefined {
  const content = file.read(report)
  if (content && !content.root) report({...EMPTY_BASE, file: file.name})
  return content
}

/** Each transform is compiled once, however many outputs need it. */
class Loader {
  private readonly transforms = new Map<ParsedContainer, Transform>()

  constructor(
    private readonly recipe: Recipe,
    private readonly report: Report
  ) {}

  load(planned: PlannedOutput): (Stack & {planned: PlannedOutput; baseBytes: Buffer}) | undefined {
    const base = readBase(planned.base, this.report)
    const layers = planned.transforms.map(file => this.readTransform(file))
    if (!base?.root || layers.includes('unreadable')) return undefined
    return {planned, base: base.root, baseBytes: base.bytes, layers: layers.filter(layer => typeof layer === 'object')}
  }

  private readTransform(file: SettingsFile): Transform | 'empty' | 'unreadable' {
    const content = file.read(this.report)
    if (!content) return 'unreadable'
    if (!content.root) {
      this.report({...EMPTY_TRANSFORM, file: file.name})
      return 'empty'
    }
    const transform = this.transforms.get(content.root) ?? compile(content.root, this.recipe.keyCase, this.report)
    this.transforms.set(content.root, transform)
    return transform
  }
}
