import type {Problem} from '../../diagnostics/problem.js'
import {isContainer, type Entry, type Node, type ParsedContainer} from '../../json/tree/node.js'
import {locationOf} from '../../json/tree/source.js'
import {findDuplicates, settingName, type Duplicate, type Leaf} from '../../json/values/duplicates.js'
import {problemAt, type Cause, type Edit} from './change.js'
import type {Editor} from './editor.js'

/** A setting that an output holds twice, which .NET refuses to load. */
export interface Clash {
  readonly problem: Problem
  /** What made it so; undefined if the base came that way. */
  readonly culprit?: Cause
}

const duplicatesByBase = new WeakMap<ParsedContainer, Duplicate[]>()

export function findClashes(editor: Editor): Clash[] {
  const {base} = editor
  const inherited = duplicatesByBase.get(base) ?? findDuplicates(base)
  duplicatesByBase.set(base, inherited)
  const suspects = editor.history.filter(bringsKeys)
  if (inherited.length === 0 && suspects.length === 0) return []

  const isUntouched = (node: Node): boolean => 'source' in node && node.source === base.source
  const inheritedNames = new Set(inherited.map(({second}) => settingName(second.path)))
  const lastSuspect = new Map<Entry, number>(suspects.map(({slot}, index) => [slot, index]))
  return findDuplicates(editor.root.draft, inherited.length === 0 ? isUntouched : undefined).map(duplicate => {
    const culprit = inheritedNames.has(settingName(duplicate.second.path))
      ? undefined
      : culpritOf(duplicate, suspects, lastSuspect)
    return {culprit, problem: describe(editor, duplicate.second, culprit)}
  })
}

function bringsKeys({kind, after}: Edit): boolean {
  return kind === 'added' || kind === 'renamed' || (kind === 'replaced' && after !== undefined && isContainer(after))
}

/** The last edit that gave either of the two its path. Renaming a parent of both brings nothing together. */
function culpritOf(
  {first, second}: Duplicate,
  suspects: readonly Edit[],
  lastSuspect: Map<Entry, number>
): Cause | undefined {
  const turnOf = (entry: Entry): number => {
    const index = lastSuspect.get(entry) ?? -1
    const isShared = first.trail.includes(entry) && second.trail.includes(entry)
    return isShared && suspects[index]?.kind === 'renamed' ? -1 : index
  }
  return suspects[Math.max(...[...first.trail, ...second.trail].map(turnOf))]?.cause
}

function describe({secrets, base}: Editor, {path, trail}: Leaf, culprit: Cause | undefined): Problem {
  const setting = secrets.subject(path)
  const rule = '.NET ignores case and reads "A:B" as B inside A, and refuses a file that has a setting twice.'
  if (culprit) {
    const cure = 'Change the one that is there, or remove it first.'
    return problemAt(culprit, base, {
      code: 'already-exists',
      path,
      message: `${setting} would stand twice. ${rule} ${cure}`
    })
  }
  const message = `${setting} stands twice. ${rule} Keep one.`
  return {code: 'duplicate-key', path, message, ...locationOf(trail.at(-1)?.place)}
}
