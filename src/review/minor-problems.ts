import {posix} from 'node:path'
import {outputKey} from '../compare/rebuild.js'
import {ignore, type Problem} from '../diagnostics/problem.js'
import {settingAt} from '../json/tree/locate.js'
import {hasChildren} from '../json/tree/node.js'
import {isLocalValue} from '../pipeline/checks/local-values.js'
import type {FilePairs} from './file-pairs.js'
import type {ProjectChange} from './project-changes.js'

/** Whether a new problem is one that teams leave as it is. It is listed, but is no thing to check. */
export function createMinorTest(
  previous: readonly Problem[],
  changes: readonly ProjectChange[],
  files: FilePairs
): (problem: Problem) => boolean {
  const byOutput = new Map(changes.map(change => [outputKey(change.environment, change.base.name), change]))
  const inProject = (environment: string | undefined, base: string): string =>
    outputKey(environment, posix.dirname(base))
  const hadLocalValue = new Set(
    previous.flatMap(({code, environment, file = ''}) => (code === 'local-value' ? inProject(environment, file) : []))
  )

  /** Such a project gets its real addresses from somewhere that we cannot see. */
  function isOneMoreLocalValue({environment, file = '', path = []}: Problem): boolean {
    const before = byOutput.get(outputKey(environment, file))?.before
    if (!before || !hadLocalValue.has(inProject(environment, before.base.name))) return false
    const oldSetting = settingAt(before.editor.root.value, path)
    return !oldSetting || isLocalValue(oldSetting)
  }

  /** Whoever deletes a section's last key wants the base's values, and gets them. */
  function isEmptiedSection({file, path = []}: Problem): boolean {
    const pair = files.get(file)
    const [before, after] = [pair?.before, pair?.after].map(one => {
      const root = one?.read(ignore)?.root
      return root && settingAt(root, path)?.value
    })
    return before?.kind === 'object' && hasChildren(before) && after?.kind === 'object' && !hasChildren(after)
  }

  return problem =>
    (problem.code === 'local-value' && isOneMoreLocalValue(problem)) ||
    (problem.code === 'stale-items' && isEmptiedSection(problem))
}
