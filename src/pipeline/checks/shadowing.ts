import path from 'node:path'
import {attemptSilently, ignore, type Report} from '../../diagnostics/problem.js'
import {pathsLeadingTo} from '../../diagnostics/typed-paths.js'
import {listOf, quote} from '../../diagnostics/wording.js'
import type {HashManifest} from '../../hosts/host.js'
import {HASH_MANIFESTS} from '../../hosts/index.js'
import {LARGEST_FILE} from '../../json/reading/parse.js'
import {locate} from '../../json/tree/locate.js'
import {isContainer, type ParsedContainer} from '../../json/tree/node.js'
import {colonPath, settingName} from '../../json/tree/path.js'
import {leavesOf, type Setting} from '../../json/tree/setting.js'
import {locationOf} from '../../json/tree/source.js'
import {areEqual} from '../../json/values/equality.js'
import type {Editor} from '../../transform/editing/editor.js'
import type {BuiltOutput} from '../build/build.js'
import type {Plan} from '../build/plan.js'
import type {Context} from '../context.js'
import {hashOf} from '../files/late-modules.js'
import {below, inside, isWithin, type Workspace} from '../files/workspace.js'
import {toForwardSlashes} from '../options/readers.js'
import type {EnvironmentFile} from '../sources/roles.js'
import type {SettingsFile} from '../sources/settings-file.js'

/** `shadowed`: in place, a file that stays beside the result would override or reject it. */
export function shadowingCheck(
  plan: Plan,
  pruned: readonly string[],
  {workspace, report}: Context
): (output: BuiltOutput, bytes: Buffer) => void {
  const deleted = new Set(pruned)
  const siblings = new Map(plan.sources.families.map(family => [family.base, family.siblings]))
  return (output, bytes) => {
    const {base} = output
    for (const sibling of siblings.get(base) ?? []) {
      if (!deleted.has(sibling.file.absolute)) checkSibling(sibling, output, report)
    }
    for (const manifest of HASH_MANIFESTS) {
      const file = findStaleManifest(manifest, base.folder.absolute, base, bytes, workspace)
      const message = `The service worker has the hash of the old ${quote(base.fileName)}, and would reject the new one.`
      if (file) report({code: 'shadowed', file: workspace.display(file), message: `${message} ${manifest.fix}`})
    }
  }
}

function checkSibling(
  {file, certainty}: EnvironmentFile,
  {base, transforms, editor}: BuiltOutput,
  report: Report
): void {
  // A file that is not built must not fail the run.
  const root = file.read(ignore)?.root
  if (!root) return
  const loaded = `.NET loads this file on top of ${quote(base.fileName)} in that environment`
  const fix = certainty() === 'certain' ? 'Set prune to delete it.' : 'Deploy without it.'
  if (transforms.includes(file) && file.hasDirectives()) {
    return report({code: 'shadowed', file: file.name, message: `${loaded}, so its directives become settings. ${fix}`})
  }
  const overriding = findOverriding(root, editor)
  const settings = overriding.map(({path}) => editor.secrets.quote(path))
  const message = `${loaded}, so it overrides the new ${listOf(settings, 5)}. ${fix}`
  const [first] = overriding
  if (first) report({code: 'shadowed', path: first.path, message, ...locationOf(first.entry?.span)})
}

/** The settings of `overlay` that are at or below an edit, and would undo it. */
function findOverriding(overlay: ParsedContainer, {edits, root}: Editor): Setting[] {
  const edited = new Set(edits.map(({path}) => settingName(path)))
  return leavesOf(overlay).filter(({value, path}) => {
    if (isContainer(value) || !pathsLeadingTo(settingName(path)).some(name => edited.has(name))) return false
    const result = locate(root, colonPath(path), 'insensitive')
    return result.kind !== 'found' || !areEqual(result.value, value)
  })
}

function findStaleManifest(
  manifest: HashManifest,
  folder: string,
  base: SettingsFile,
  bytes: Buffer,
  workspace: Workspace
): string | undefined {
  const file = inside(folder, manifest.fileName)
  const text = attemptSilently(() => workspace.files.read(file, LARGEST_FILE))
    ?.toString()
    .replaceAll('\\/', '/')
  const listsHashOf = (content: Buffer): boolean =>
    text?.includes(hashOf(content, manifest.algorithm, manifest.encoding)) ?? false
  const entry = manifest.entryFor(toForwardSlashes(below(folder, base.absolute)))
  if ((text?.includes(entry) || listsHashOf(base.bytes())) && !listsHashOf(bytes)) return file
  const mayGoUp = manifest.mayBeAbove && folder !== workspace.root && isWithin(workspace.root, folder)
  return mayGoUp ? findStaleManifest(manifest, path.dirname(folder), base, bytes, workspace) : undefined
}
