import {attemptSilently, ignore, type Problem} from '../../../diagnostics/problem.js'
import {listOf, quote} from '../../../diagnostics/wording.js'
import type {HashManifest} from '../../../hosts/host.js'
import {HASH_MANIFESTS} from '../../../hosts/index.js'
import {LARGEST_FILE} from '../../../json/reading/parse.js'
import {settingAt} from '../../../json/tree/locate.js'
import {isContainer} from '../../../json/tree/node.js'
import type {Setting} from '../../../json/tree/setting.js'
import {locationOf} from '../../../json/tree/source.js'
import {areEqual} from '../../../json/values/equality.js'
import type {Plan} from '../../building/plan.js'
import type {Context} from '../../context.js'
import {below, type DiskPath, inside, isWithin, parentOf} from '../../files/disk-path.js'
import {hashOf} from '../../files/late-modules.js'
import type {Workspace} from '../../files/workspace.js'
import {toForwardSlashes} from '../../options/readers.js'
import type {EnvironmentFile} from '../../sources/roles.js'
import type {SettingsFile} from '../../sources/settings-file.js'
import type {Output} from '../../building/output.js'
import {findWritten, howToApply} from '../../writing/siblings.js'
import {projectIn} from '../publishing.js'

/** `shadowed`: in place, a file that stays beside the result would override or reject it. */
export function checkShadowing(
  plan: Plan,
  outputs: readonly Output[],
  pruned: readonly DiskPath[],
  context: Context
): void {
  const {options, workspace, report} = context
  if (options.kind.target !== 'in-place') return
  const deleted = new Set(pruned)
  const siblings = new Map(plan.sources.families.map(family => [family.base, family.siblings]))
  for (const output of outputs) {
    const {base, write} = output
    for (const sibling of siblings.get(base) ?? []) {
      if (!deleted.has(sibling.file.absolute)) checkSibling(sibling, output, context)
    }
    for (const manifest of HASH_MANIFESTS) {
      const file = findStaleManifest(manifest, base.folder.absolute, base, write.bytes, workspace)
      const message = `The service worker has the hash of the old ${quote(base.fileName)}, and would reject the new one.`
      if (file) report({code: 'shadowed', file: workspace.display(file), message: `${message} ${manifest.fix}`})
    }
  }
}

function checkSibling(sibling: EnvironmentFile, output: Output, context: Context): void {
  const {file} = sibling
  // A file that is not built must not fail the run.
  const root = file.read(ignore)?.root
  if (!root) return
  const notify = (effect: string, where: Partial<Problem>): void => {
    const problem = `.NET loads this file on top of ${quote(output.base.fileName)} in that environment, so ${effect}.`
    context.report({code: 'shadowed', message: `${problem} ${fixFor(sibling, output, context)}`, ...where})
  }
  if (output.transforms.includes(file) && file.hasDirectives()) {
    return notify('its directives become settings', {file: file.name})
  }
  const overriding = findWritten(root, output.editor.edits).filter(setting => wouldUndo(setting, output))
  const [first] = overriding
  const settings = listOf(
    overriding.map(({path}) => output.editor.secrets.quote(path)),
    5
  )
  if (first) notify(`it overrides the new ${settings}`, {path: first.path, ...locationOf(first.entry?.span)})
}

function wouldUndo({value, path}: Setting, {editor}: Output): boolean {
  const result = settingAt(editor.root.value, path)
  return !isContainer(value) && (!result || !areEqual(result.value, value))
}

/** `prune` is named only where it loses nothing: for a copy of a file that has been applied. */
function fixFor(sibling: EnvironmentFile, {transforms}: Output, {options, workspace}: Context): string {
  const {file, environment} = sibling
  if (projectIn(file.folder.absolute, workspace)) {
    return 'This folder has your sources. Run dotnet publish first, and use the published folder as source-directory.'
  }
  if (transforms.includes(file)) return 'Set prune to delete it.'
  const fix = howToApply(sibling, options)
  return options.environments.length > 0
    ? `Deploy without it, unless the app runs as ${quote(environment)}. ${fix}`
    : fix
}

function findStaleManifest(
  manifest: HashManifest,
  folder: DiskPath,
  base: SettingsFile,
  bytes: Buffer,
  workspace: Workspace
): DiskPath | undefined {
  const file = inside(folder, manifest.fileName)
  const text = attemptSilently(() => workspace.files.read(file, LARGEST_FILE))
    ?.toString()
    .replaceAll('\\/', '/')
  const listsHashOf = (content: Buffer): boolean =>
    text?.includes(hashOf(content, manifest.algorithm, manifest.encoding)) ?? false
  const entry = manifest.entryFor(toForwardSlashes(below(folder, base.absolute)))
  if ((text?.includes(entry) || listsHashOf(base.bytes())) && !listsHashOf(bytes)) return file
  const mayGoUp = manifest.mayBeAbove && folder !== workspace.root && isWithin(workspace.root, folder)
  return mayGoUp ? findStaleManifest(manifest, parentOf(folder), base, bytes, workspace) : undefined
}
