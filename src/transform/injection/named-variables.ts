import {addTo, cached} from '../../collections/maps.js'
import {asColonPath, pathsLeadingTo} from '../../diagnostics/colon-paths.js'
import type {Report} from '../../diagnostics/problem.js'
import {quote} from '../../diagnostics/wording.js'
import {parseValue} from '../../json/reading/parse.js'
import {Draft, type DraftEntry} from '../../json/tree/draft.js'
import {isContainer, type Node} from '../../json/tree/node.js'
import {stepTo} from '../../json/tree/path.js'
import {haveSameText} from '../../json/values/equality.js'
import {compareOrdinal, foldCase} from '../../json/values/ordinal.js'
import type {Edit} from '../editing/edit.js'
import type {Editor} from '../editing/editor.js'
import type {Assignment} from './assignment.js'
import {howToPass, type Variable} from './filling.js'
import {lookUp} from './lookup.js'
import {applySet, type EditedFiles, replaceValue} from './set-and-remove.js'

/** The entry of `set-from-env` that stands for every variable that names a setting. */
export const ANY_VARIABLE = '*'

/** An environment variable whose name is a setting's path. */
export interface NamedVariable extends Assignment {
  readonly variable: string
  /** Whether `set-from-env` lists the name. A variable that only `*` finds never adds a key. */
  readonly isListed: boolean
  readonly isEmpty: boolean
  readonly isOptional: boolean
}

export function namedVariable(name: string, {value, isOptional}: Variable, isListed: boolean): NamedVariable {
  return {
    input: `variable ${name}`,
    variable: name,
    path: name,
    value: parseValue(JSON.stringify(value), {isSecret: true, isVerbatim: true}),
    isText: true,
    isListed,
    isEmpty: value === '',
    isOptional
  }
}

/** The same text for a setting's path and for every name that may stand for it. */
export function looseName(path: string): string {
  return foldCase(asColonPath(path))
}

/** The name as Azure Pipelines passes it: API_URL for Api.Url. */
export function withUnderscores(name: string): string {
  return looseName(name).replaceAll(':', '_')
}

/** The variables of `set-from-env`. Each is applied as a line of `set` would be. */
export class NamedVariables {
  private readonly order: ReadonlyMap<NamedVariable, number>
  private readonly listed: readonly NamedVariable[]
  /** The variables under `*`, by `looseName`. Every section on the way to a variable's setting is a key too. */
  private readonly byName = new Map<string, NamedVariable[]>()
  /** The same keys are in every environment. */
  private readonly looseKeys = new Map<string, string>()

  constructor(all: readonly NamedVariable[]) {
    // A section comes before the settings inside it, whatever order the process has them in.
    const sorted = all.toSorted(
      (a, b) => compareOrdinal(looseName(a.path), looseName(b.path)) || compareOrdinal(a.path, b.path)
    )
    this.order = new Map(sorted.map((variable, index) => [variable, index]))
    this.listed = all.filter(({isListed}) => isListed)
    for (const variable of all.filter(({isListed}) => !isListed)) {
      for (const section of pathsLeadingTo(looseName(variable.path))) cached(this.byName, section, () => [])
      addTo(this.byName, looseName(variable.path), variable)
    }
  }

  apply(files: EditedFiles, report: Report): void {
    const editorsFor = new Map(this.listed.map(variable => [variable, [...files.editors]]))
    for (const editor of files.editors) {
      for (const variable of new Set(this.findCandidates(editor.root.value, ''))) addTo(editorsFor, variable, editor)
    }
    const writers = new Map<DraftEntry, NamedVariable>()
    const inOrder = [...editorsFor].sort(([a], [b]) => (this.order.get(a) ?? 0) - (this.order.get(b) ?? 0))
    for (const [variable, editors] of inOrder) {
      const editsBefore = editors.map(({edits}) => edits.length)
      applyVariable(variable, {...files, editors}, report)
      editors.forEach((editor, index) =>
        checkConflicts(variable, editor, editor.edits.slice(editsBefore[index]), writers)
      )
    }
  }

  /** The variables that may name a setting in `section`. Looking up each of a thousand in each file would be slow. */
  private findCandidates(section: Node, prefix: string): NamedVariable[] {
    const found: NamedVariable[] = []
    if (!isContainer(section) || this.byName.size === 0) return found
    const entries = section instanceof Draft ? section.peekEntries() : section.entries
    entries.forEach((entry, index) => {
      const key = String(stepTo(section, entry, index))
      const name = prefix + cached(this.looseKeys, key, () => looseName(key))
      const variables = this.byName.get(name)
      if (variables) found.push(...variables, ...this.findCandidates(entry.value, `${name}:`))
    })
    return found
  }
}

function applyVariable(variable: NamedVariable, files: EditedFiles, report: Report): void {
  const {isListed, isEmpty, isOptional} = variable
  if (isListed && !isEmpty) return applySet(files, variable, report)
  const {hits} = lookUp(files.editors, variable)
  for (const {editor, target} of hits) {
    editor.filled.add(variable.variable)
    if (isEmpty) editor.keptValues.push({variable: variable.variable, path: target.path})
    else replaceValue(editor, target, variable, [])
  }
  if (!isEmpty || isOptional || (!isListed && hits.length === 0)) return
  const problem = `set-from-env needs the variable ${quote(variable.variable)}, which is empty or not set.`
  report({code: 'missing-variable', message: `${problem} ${howToPass(variable.variable)}`})
}

/** `writers` has the variable that has last written each setting. */
function checkConflicts(
  variable: NamedVariable,
  editor: Editor,
  edits: readonly Edit[],
  writers: Map<DraftEntry, NamedVariable>
): void {
  for (const edit of edits) {
    editor.filled.add(variable.variable)
    const other = writers.get(edit.entry)
    writers.set(edit.entry, variable)
    if (!other || haveSameText(other.value, variable.value)) continue
    const names = `${quote(other.variable)} and ${quote(variable.variable)}`
    editor.reportSetting(
      'ambiguous',
      edit,
      variable,
      `gets different values from the variables ${names}. Remove one of them.`
    )
  }
}
