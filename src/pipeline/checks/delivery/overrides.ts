import {pathsLeadingTo} from '../../../diagnostics/colon-paths.js'
import {ignore, type Problem} from '../../../diagnostics/problem.js'
import {formatList, quote} from '../../../diagnostics/wording.js'
import {readsTheSame} from '../../../hosts/dotnet.js'
import {settingAt} from '../../../json/tree/locate.js'
import {isContainer} from '../../../json/tree/node.js'
import {settingName} from '../../../json/tree/path.js'
import {listLeaves, type Setting} from '../../../json/tree/setting.js'
import {toLocation} from '../../../json/tree/source.js'
import {type Edit, isFilling} from '../../../transform/editing/edit.js'
import {isDirective} from '../../../transform/language/directive.js'
import type {Output} from '../../building/output.js'
import type {Context} from '../../context.js'
import {projectIn} from '../publishing.js'
import {howToApply, howToEdit, type Overlay} from './overlays.js'

const MAX_NAMED_SETTINGS = 5

/** An overlay that stays beside the result, as the app will load it. */
export interface LoadedOverlay extends Overlay {
  /** The file's values after the run. Directives are left out, because the app does not read their keys. */
  readonly settings: readonly Setting[]
  /** The settings that give the app something else than the run has written. */
  readonly overrides: readonly Setting[]
}

export function loadOverlay(overlay: Overlay): LoadedOverlay {
  // A file that is not built must not fail the run.
  const root = overlay.editor?.root.value ?? overlay.file.read(ignore)?.root
  const settings = root ? listLeaves(root, ({key}) => !isDirective(key)) : []
  return {...overlay, settings, overrides: findOverrides(settings, overlay.output)}
}

/** `shadowed`: an environment file stays beside the result, and overrides it. */
export function checkOverrides(overlay: LoadedOverlay, context: Context): void {
  const {file, output, isSelected, overrides} = overlay
  const report = (effect: string, details: Partial<Problem>): void => {
    const problem = `.NET loads this file on top of ${quote(output.base.fileName)} in that environment, so ${effect}.`
    const message = `${problem} ${suggestFix(overlay, context)}`
    context.report({code: 'shadowed', message, file: file.name, ...details})
  }

  const [first] = overrides
  if (first) {
    const names = overrides.map(({path}) => output.editor.secrets.quote(path))
    const details = {path: first.path, isCertain: isSelected, ...toLocation(first.entry?.span)}
    report(`it overrides the new ${formatList(names, MAX_NAMED_SETTINGS)}`, details)
  } else if (output.transforms.includes(file) && file.hasDirectives()) {
    report('its directives become settings', {})
  }
}

function findOverrides(settings: readonly Setting[], {editor}: Output): Setting[] {
  return filterByEdits(settings, editor.edits).filter(({value, path}) => {
    const written = settingAt(editor.root.value, path)?.value
    // To .NET, null and an empty section are no value: they clear a value, but not a section.
    const isNoValue = isContainer(value) || value.kind === 'null'
    if (isNoValue) return written !== undefined && !isContainer(written) && written.kind !== 'null'
    return !written || !readsTheSame(written, value)
  })
}

/** The settings that are at or below one of the edits. */
export function filterByEdits(settings: readonly Setting[], edits: readonly Edit[]): Setting[] {
  const edited = new Set(edits.map(({path}) => settingName(path)))
  return settings.filter(({path}) => pathsLeadingTo(settingName(path)).some(name => edited.has(name)))
}

/** `prune` is named only where it loses nothing: for a copy of a file that has been applied. */
function suggestFix(overlay: LoadedOverlay, {options, workspace}: Context): string {
  const {file, output, overrides} = overlay
  const isEdited = overlay.editor !== undefined
  if (output.environment === '') {
    if (file.hasDirectives()) return howToApply(overlay, options)
    // A variable fills only its token, so editing this file too would leave its value as it is.
    const overridesToken = filterByEdits(overrides, output.editor.edits.filter(isFilling)).length > 0
    return isEdited || overridesToken ? 'Delete the setting from this file.' : howToEdit(file)
  }
  if (projectIn(file.folder.absolute, workspace)) {
    return 'This folder has your sources. Run dotnet publish first, and use the published folder as source-directory.'
  }
  if (output.transforms.includes(file)) return options.prune ? 'Deploy without this file.' : 'Set prune to delete it.'
  return `Move its settings to the transform for ${quote(output.environment)}, and delete it.`
}
