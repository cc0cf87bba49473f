import {cached} from '../../collections/maps.js'
import type {Problem} from '../../diagnostics/problem.js'
import {type Entry, isContainer, type Node, type ParsedContainer} from '../../json/tree/node.js'
import {settingName} from '../../json/tree/path.js'
import {entriesLeadingTo} from '../../json/tree/setting.js'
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

export function findDuplicateKeys({base, root, edits, secrets}: Editor): DuplicateKey[] {
  const inherited = cached(
    duplicatesByBase,
    base,
    () => new Set(findDuplicates(base).map(({second}) => settingName(second.path)))
  )
  if (inherited.size === 0 && !edits.some(bringsKeys)) return []
  // Filling a token cannot be refused, so blaming it would repeat the work forever.
  const suspects = edits.filter(edit => bringsKeys(edit) && !isFilling(edit))

  const isKnownClean = (node: Node): boolean => inherited.size === 0 && 'source' in node && node.source === base.source
  const editIndexes = new Map<Entry, number>(suspects.map(({entry}, turn) => [entry, turn]))
  return findDuplicates(root.value, isKnownClean).map(({first, second}): DuplicateKey => {
    const {path, entry} = second
    const trail = [...entriesLeadingTo(first), ...entriesLeadingTo(second)]
    // The culprit is the last edit that gave either of the two its path. Renaming a parent of both did not.
    const editIndex = (one: Entry): number => {
      const turn = editIndexes.get(one) ?? -1
      return suspects[turn]?.kind === 'renamed' && trail.indexOf(one) !== trail.lastIndexOf(one) ? -1 : turn
    }
    const culprit = inherited.has(settingName(path)) ? undefined : suspects[Math.max(...trail.map(editIndex))]?.cause
    const problem = `${secrets.subject(path)} ${culprit ? 'would be' : 'is'} a duplicate key, because .NET ignores case and reads "A:B" as B inside A.`
    if (!culprit) {
      return {
        problem: {
          code: 'duplicate-key',
          path,
          message: `${problem} .NET refuses the file. Keep only one.`,
          ...toLocation(entry?.span)
        }
      }
    }
    return {
      culprit,
      problem: problemAt(culprit, base, {code: 'already-exists', path, message: `${problem} Change the existing one.`})
    }
  })
}

function bringsKeys({kind, after}: Edit): boolean {
  return kind === 'added' || kind === 'renamed' || (kind === 'replaced' && after !== undefined && isContainer(after))
}
