import {createHash} from 'node:crypto'
import path from 'node:path'
import {attemptSilently, ignore, type Problem} from '../../diagnostics/problem.js'
import {pathsLeadingTo} from '../../diagnostics/typed-paths.js'
import {listOf, quote} from '../../diagnostics/wording.js'
import type {HashManifest} from '../../hosts/host.js'
import {HASH_MANIFESTS} from '../../hosts/index.js'
import {LARGEST_FILE} from '../../json/reading/parse.js'
import {locate} from '../../json/tree/locate.js'
import {isContainer, type ParsedContainer} from '../../json/tree/node.js'
import {colonPath} from '../../json/tree/path.js'
import {locationOf} from '../../json/tree/source.js'
import {leavesOf, type Spot} from '../../json/tree/spot.js'
import {settingName} from '../../json/values/duplicates.js'
import {areEqual} from '../../json/values/equality.js'
import type {Editor} from '../../transform/editing/editor.js'
import {outputsOf} from '../build/plan.js'
import type {Context} from '../context.js'
import {below, inside, isWithin, type Workspace} from '../files/workspace.js'
import {toForwardSlashes} from '../options/readers.js'
import type {EnvironmentFile} from '../sources/roles.js'
import type {PlacedOutput, Placement} from '../writing/placement.js'

/** `shadowed`: in place, a file that stays beside the result would override or reject it. */
export function checkShadowing({plan, environments, pruned, workspace, report}: Placement & Context): void {
  const deleted = new Set(pruned)
  const families = new Map(plan.sources.families.map(family => [family.base, family]))
  for (const output of outputsOf(environments)) {
    for (const sibling of families.get(output.base)?.siblings ?? []) {
      const problem = deleted.has(sibling.file.absolute) ? undefined : findOverride(sibling, output)
      if (problem) report(problem)
    }
    for (const manifest of HASH_MANIFESTS) {
      const file = findStaleManifest(manifest, output.base.folder.absolute, output, workspace)
      const message = `The service worker has the hash of the old ${quote(output.base.fileName)}, and would reject the new one. ${manifest.fix}`
      if (file) report({code: 'shadowed', file: workspace.display(file), message})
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
    [first, ...more].map(({path}) => editor.secrets.quote(path)),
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

function findStaleManifest(
  manifest: HashManifest,
  folder: string,
  output: PlacedOutput,
  workspace: Workspace
): string | undefined {
  const file = inside(folder, manifest.fileName)
  const text = attemptSilently(() => workspace.files.read(file, LARGEST_FILE))
    ?.toString()
    .replaceAll('\\/', '/')
  const hasHashOf = (bytes: Buffer): boolean =>
    text?.includes(createHash(manifest.algorithm).update(bytes).digest(manifest.encoding)) ?? false
  const entry = manifest.entryFor(toForwardSlashes(below(folder, output.base.absolute)))
  if (text && (text.includes(entry) || hasHashOf(output.baseBytes)) && !hasHashOf(output.write.bytes)) return file
  const mayGoUp = manifest.mayBeAbove && folder !== workspace.root && isWithin(workspace.root, folder)
  return mayGoUp ? findStaleManifest(manifest, path.dirname(folder), output, workspace) : undefined
}
