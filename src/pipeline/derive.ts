import path from 'node:path'
import type {Findings} from '../diagnostics/problem-log.js'
import {attemptLater} from '../diagnostics/problem.js'
import {quote} from '../diagnostics/wording.js'
import type {ParsedContainer} from '../json/tree/node.js'
import {derive, isTransform, ORIGINALS, type Original} from '../transform/derive/derive.js'
import {applyLayer, type Derivation} from '../transform/derive/proof.js'
import {readBase} from './build/build.js'
import {makePlan, outputsOf, type Plan, type PlannedOutput} from './build/plan.js'
import {begin, type Context, type Surroundings} from './context.js'
import type {ReadOptions} from './options/read-options.js'
import {isDry, type Options} from './options/table.js'
import {isNamedAfter} from './sources/bases.js'
import {nameKey, suffixOf} from './sources/names.js'
import type {SettingsFile} from './sources/settings-file.js'
import {commit, planWrites} from './writing/commit.js'
import {Destinations, type FileWrite} from './writing/destinations.js'

export interface DerivedFile {
  /** As they are shown. They are the same in place. */
  readonly source: string
  readonly output: string
  readonly directives: number
}

export interface DeriveResult extends Findings {
  /** Empty if the run has failed. */
  readonly files: readonly DerivedFile[]
  readonly notes: readonly string[]
}

export function readOriginal(text: string): Original | undefined {
  return ORIGINALS.find(one => one === text.trim().toLowerCase())
}

/** Turns plain environment files into transforms, all or none. It prints nothing and never throws. */
export async function deriveAll(original: Original, given: ReadOptions, host: Surroundings): Promise<DeriveResult> {
  const context = begin(given, host)
  const {options, log} = context
  const work = await attemptLater(log.report, async () => {
    // Among plain files, content does not tell a component from an environment.
    const plan = log.hasErrors()
      ? undefined
      : await makePlan({...context, options: {...options, 'in-place': false, 'plain-keys': 'overlay'}})
    if (!plan || log.hasErrors()) return undefined
    const deriver = new Deriver(original, context)
    for (const output of outputsOf(plan.environments)) deriver.deriveLayers(output)
    const destinations = new Destinations(context.workspace)
    const writes = Array.from(deriver.derived, ([file, {text}]) =>
      writeFor(file, Buffer.from(text), plan, destinations, options)
    )
    if (log.hasErrors()) return undefined

    const planned = planWrites(writes, [], context)
    if (!isDry(options)) commit(planned, [])
    const files = Array.from(deriver.derived, ([{name}, {directives}], index) => ({
      source: name,
      output: writes[index]?.name ?? name,
      directives
    }))
    return {files, notes: [...plan.notes, ...deriver.notes, ...(isDry(options) ? [] : planned.notes)]}
  })
  return {files: [], notes: [], ...work, ...log.findings()}
}

class Deriver {
  readonly derived = new Map<SettingsFile, Derivation>()
  readonly notes: string[] = []
  /** The settings after each layer; undefined for one that has none to build on. */
  private readonly results = new Map<SettingsFile, ParsedContainer | undefined>()

  constructor(
    private readonly original: Original,
    private readonly context: Context
  ) {}

  /** "PROD.eu" is derived against what "PROD" builds. */
  deriveLayers({base, transforms}: PlannedOutput): void {
    let settings = transforms.length > 0 ? readBase(base, this.context.report)?.root : undefined
    for (const file of transforms) {
      if (settings && !this.results.has(file)) {
        this.results.set(file, this.deriveLayer(settings, file, suffixOf(file.stem, base.key)))
      }
      settings = this.results.get(file)
    }
  }

  private deriveLayer(start: ParsedContainer, file: SettingsFile, environment: string): ParsedContainer | undefined {
    const {options, report} = this.context
    const isNamed = options.environments.some(name => isNamedAfter(nameKey(name), [nameKey(environment)]))
    if (nameKey(environment) === nameKey('Development') && !isNamed) {
      this.notes.push(
        `${quote(file.name)} is left alone, since .NET loads it on a developer's machine. To derive it, name it in environments.`
      )
      return undefined
    }
    const content = file.read(report)
    if (content && !content.root) {
      report({
        code: 'no-effect',
        file: file.name,
        message: 'The file is empty, so nothing is derived from it. Write {}.'
      })
    }
    const root = content?.root
    if (!root) return content && start
    if (isTransform(root)) {
      this.notes.push(`${quote(file.name)} is left alone: it is a transform already.`)
      return applyLayer(start, root, {keyCase: options['key-case'], plainKeys: 'ignore'}, report).result
    }
    if (this.original === 'complete' && root.entries.length === 0 && start.entries.length > 0) {
      const message =
        'The file is empty, so its transform removes every setting. If it is a transform already, list it in exclude-environments.'
      report({code: 'removed-whole', file: file.name, message})
    }
    const derivation = derive(start, root, this.original, options['key-case'], report)
    if (derivation) this.derived.set(file, derivation)
    return derivation?.result
  }
}

function writeFor(
  file: SettingsFile,
  bytes: Buffer,
  plan: Plan,
  destinations: Destinations,
  options: Options
): FileWrite {
  if (options['in-place']) return {...destinations.at(file.realPath(), bytes), name: file.name, isIrreplaceable: true}
  const target = path.join(plan.outputFolder, file.folder.relative, file.fileName)
  return destinations.below(plan.outputFolder, {target, bytes}, plan.sources.files)
}
