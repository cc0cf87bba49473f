import {createHash} from 'node:crypto'
import {attemptSilently, ignore, type Problem} from '../../diagnostics/problem.js'
import {pathsLeadingTo} from '../../diagnostics/typed-paths.js'
import {listOf, quote} from '../../diagnostics/wording.js'
import {LARGEST_FILE} from '../../json/reading/parse.js'
import {locate} from '../../json/tree/locate.js'
import {isContainer, type ParsedContainer} from '../../json/tree/node.js'
import {colonPath, quotePath} from '../../json/tree/path.js'
import {locationOf} from '../../json/tree/source.js'
import {leavesOf, type Spot} from '../../json/tree/spot.js'
import {settingName} from '../../json/values/duplicates.js'
import {areEqual} from '../../json/values/equality.js'
import type {Editor} from '../../transform/editing/editor.js'
import {outputsOf} from '../build/plan.js'
import type {Context} from '../context.js'
import {inside, type Workspace} from '../files/workspace.js'
import type {EnvironmentFile} from '../sources/roles.js'
import type {PlacedOutput, Placement} from '../writing/placement.js'

const SERVICE_WORKER = 'service-worker-assets.js'

/** `shadowed`: in place, a file that stays beside the result would override or reject it. */
export function checkShadowing({plan, environments, pruned, workspace, report}: Placement & Context): void {
  const deleted = new Set(pruned)
  const families = new Map(plan.sources.families.map(family => [family.base, family]))
  for (const output of outputsOf(environments)) {
    for (const sibling of families.get(output.base)?.siblings ?? []) {
      const problem = deleted.has(sibling.file.absolute) ? undefined : findOverride(sibling, output)
      if (problem) report(problem)
    }
    const manifest = inside(output.base.folder.absolute, SERVICE_WORKER)
    if (listsAnotherHash(manifest, output, workspace)) {
      const problem = `The service worker lists the hash of the previous ${quote(output.base.fileName)}, and would reject the new one.`
      const cure = 'Update that hash, or exclude the file in service-worker.js.'
      report({code: 'shadowed', file: workspace.display(manifest), message: `${problem} ${cure}`})
    }
  }
}

function findOverride(
  {file, certainty}: EnvironmentFile,
  {base, transforms, editor}: PlacedOutput
): Problem | undefined {
  // A file that is not built must not fail the run.
  const root = file.read(ignore)?.root
  if (!root) return undefined
  const loaded = `${quote(file.fileName)} stays beside ${quote(base.fileName)}, and .NET loads it on top in that environment`
  const cure = certainty() === 'certain' ? 'Set prune to delete it.' : 'Deploy without it.'
  if (transforms.includes(file) && file.hasDirectives()) {
    return {code: 'shadowed', file: file.name, message: `${loaded}, where its directives become settings. ${cure}`}
  }
  const [first, ...more] = findOverriding(root, editor)
  if (!first) return undefined
  const settings = listOf(
    [first, ...more].map(({path}) => quotePath(editor.secrets.clip(path))),
    5
  )
  const message = `${loaded}, where it overrides the new ${settings}. ${cure}`
  return {code: 'shadowed', path: first.path, message, ...locationOf(first.entry?.place)}
}

/** The settings of `overlay` that lie at or below an edit, and would undo it. */
function findOverriding(overlay: ParsedContainer, {history, root}: Editor): Spot[] {
  const edited = new Set(history.map(({path}) => settingName(path)))
  const suspects = leavesOf(overlay).filter(({path}) =>
    pathsLeadingTo(settingName(path)).some(name => edited.has(name))
  )
  return suspects.filter(({node, path}) => {
    const result = locate(root, colonPath(path), 'insensitive')
    return !isContainer(node) && (result.kind !== 'found' || !areEqual(result.slot.value, node))
  })
}

function listsAnotherHash(manifest: string, {base, baseBytes, write}: PlacedOutput, {files}: Workspace): boolean {
  const text = attemptSilently(() => files.read(manifest, LARGEST_FILE))?.toString()
  if (!text) return false
  const lists = (bytes: Buffer): boolean =>
    text.replaceAll('\\/', '/').includes(createHash('sha256').update(bytes).digest('base64'))
  return (lists(baseBytes) || text.includes(`"${base.fileName}"`)) && !lists(write.bytes)
}
