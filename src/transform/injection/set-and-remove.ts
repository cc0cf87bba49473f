import type {Report} from '../../diagnostics/problem.js'
import {count, quote} from '../../diagnostics/wording.js'
import {parseValue} from '../../json/reading/parse.js'
import {enter, vacancy, type Found, type Vacant} from '../../json/tree/locate.js'
import type {Editor} from '../editing/editor.js'
import {valueFor, type Assignment, type PathLine} from './assignment.js'

/** Writes the value in each of an environment's bases that has the key, or adds it if there is only one base. */
export function applySet(editors: readonly Editor[], assignment: Assignment, report: Report): void {
  const vacancies = forEachFound(editors, assignment, (editor, target) => {
    editor.replace(target, valueFor(assignment, target.slot.value), assignment)
    editor.secrets.add(target.path)
  })
  const [only] = vacancies
  if (vacancies.length < editors.length || !only) return
  if (editors.length === 1) {
    addWithParents(only.editor, only.target, assignment)
    return
  }
  const problem = `${quote(assignment.path)}, from ${assignment.input}, is in none of the ${count(editors.length, 'base')}.`
  const cure =
    'Put the key in the base that should hold it, or build one base with source-directory and base-file-name.'
  report({code: 'ambiguous', message: `${problem} ${firstHint(vacancies)}${cure}`})
}

export function applyRemove(editors: readonly Editor[], line: PathLine, report: Report): void {
  const vacancies = forEachFound(editors, line, (editor, target) => editor.remove(target, line))
  if (vacancies.length < editors.length) return
  const problem = `${quote(line.path)}, from ${line.input}, does not exist.`
  report({
    code: 'nothing-to-remove',
    message: `${problem} ${firstHint(vacancies)}Correct the path, or delete the line.`
  })
}

interface Vacancy {
  readonly editor: Editor
  readonly target: Vacant
}

/** Returns the bases that lack the key. */
function forEachFound(
  editors: readonly Editor[],
  line: PathLine,
  edit: (editor: Editor, target: Found) => void
): Vacancy[] {
  const vacancies: Vacancy[] = []
  for (const editor of editors) {
    const target = editor.locate(editor.root, line.path, line)
    if (target?.kind === 'found') edit(editor, target)
    else if (target) vacancies.push({editor, target})
  }
  return vacancies
}

function firstHint(vacancies: readonly Vacancy[]): string {
  const deepestFirst = vacancies.toSorted((a, b) => b.target.parent.path.length - a.target.parent.path.length)
  return deepestFirst.map(({editor, target}) => editor.advisor.hint(target)).find(Boolean) ?? ''
}

function addWithParents(editor: Editor, target: Vacant, assignment: Assignment): void {
  editor.warnOfNearMiss(target, assignment)
  const parents = target.key.split(':')
  const key = parents.pop() ?? ''
  let scope = target.parent
  for (const name of parents) {
    // A scalar in the way stays. The rest goes beside it as one flat key, which .NET reads the same.
    const isTaken = scope.draft.kind === 'object' && scope.draft.named(name).length > 0
    if (isTaken) {
      add(editor, target, assignment)
      return
    }
    const parent = editor.addParent(vacancy(scope, name), parseValue('{}'), assignment)
    const inner = parent && enter(parent)
    if (!inner) return
    scope = inner
  }
  add(editor, vacancy(scope, key), assignment)
}

function add(editor: Editor, target: Vacant, assignment: Assignment): void {
  editor.add(target, valueFor(assignment, undefined), assignment)
  editor.secrets.add(target.path)
}
