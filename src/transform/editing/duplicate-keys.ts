import {cached} from '../../collections/maps.js'
import type {Problem} from '../../diagnostics/problem.js'
import {type Entry, isContainer, type Node, type ParsedContainer} from '../../json/tree/node.js'
import {settingName} from '../../json/tree/path.js'
import {entriesLeadingTo, type Setting} from '../../json/tree/setting.js'
import {toLocation} from '../../json/tree/source.js'
import {findDuplicates} from '../../json/values/duplicates.js'
import {type Cause, type Edit, isFilling, problemAt} from './edit.js'
import type {Editor} from './editor.js'

/** A duplicate key in an output, which .NET refuses to load. */
export interface DuplicateKey {
  readonly problem: Problem
  /** The directive or option that made the duplicate. Undefined if the base already has it. */
  readonly culprit?: Cause
}

const duplicatesByBase = new WeakMap<ParsedContainer, ReadonlySet<string>>()

export function findDuplicateKeys(editor: Editor): DuplicateKey[] {
  const {base, edits} = editor
  const inBase = cached(
    duplicatesByBase,
    base,
    () => new Set(findDuplicates(base).map(({second}) => settingName(second.path)))
  )
  return inBase.size > 0 || edits.some(addsKeys) ? searchOutput(editor, inBase) : []
}

/** `inBase` are the names of the duplicates that the base has already. */
function searchOutput(editor: Editor, inBase: ReadonlySet<string>): DuplicateKey[] {
  const {base, root, edits} = editor
  // Filling a token cannot be refused, so blaming it would repeat the work forever.
  const suspects = edits.filter(edit => addsKeys(edit) && !isFilling(edit))
  const editIndexes = new Map<Entry, number>(suspects.map(({entry}, index) => [entry, index]))

  /** The last edit that gave either of the two its path. Renaming a parent of both did not. */
  function findCulprit(first: Setting, second: Setting): Cause | undefined {
    const entries = [...entriesLeadingTo(first), ...entriesLeadingTo(second)]
    const indexes = entries.map(entry => {
      const index = editIndexes.get(entry) ?? -1
      const isParentOfBoth = entries.indexOf(entry) !== entries.lastIndexOf(entry)
      return suspects[index]?.kind === 'renamed' && isParentOfBoth ? -1 : index
    })
    return suspects[Math.max(...indexes)]?.cause
  }

  const isKnownClean = (node: Node): boolean => inBase.size === 0 && 'source' in node && node.source === base.source
  return findDuplicates(root.value, isKnownClean).map(({first, second}) => {
    const culprit = inBase.has(settingName(second.path)) ? undefined : findCulprit(first, second)
    return {culprit, problem: describeDuplicate(second, culprit, editor)}
  })
}

function describeDuplicate({path, entry}: Setting, culprit: Cause | undefined, {base, secrets}: Editor): Problem {
  const problem = `${secrets.subject(path)} ${culprit ? 'would be' : 'is'} a duplicate key, because .NET ignores case and reads "A:B" as B inside A.`
  if (culprit) {
    return problemAt(culprit, base, {code: 'already-exists', path, message: `${problem} Change the existing one.`})
  }
  const message = `${problem} .NET refuses the file. Keep only one.`
  return {code: 'duplicate-key', path, message, ...toLocation(entry?.span)}
}

function addsKeys({kind, after}: Edit): boolean {
  return kind === 'added' || kind === 'renamed' || (kind === 'replaced' && after !== undefined && isContainer(after))
}
