import {pathsLeadingTo} from '../../../diagnostics/colon-paths.js'
import {ignore, type Problem} from '../../../diagnostics/problem.js'
import {formatList, quote} from '../../../diagnostics/wording.js'
import {readsTheSame} from '../../../hosts/dotnet.js'
import {settingAt} from '../../../json/tree/locate.js'
import {isContainer} from '../../../json/tree/node.js'
import {colonPath, settingName} from '../../../json/tree/path.js'
import {listLeaves, type Setting} from '../../../json/tree/setting.js'
import {toLocation} from '../../../json/tree/source.js'
import {type Edit, isFilling} from '../../../transform/editing/edit.js'
import type {Editor} from '../../../transform/editing/editor.js'
import {isDirective} from '../../../transform/language/directive.js'
import {appliesFile, type PrintedOutput} from '../../building/output.js'
import type {Context} from '../../context.js'
import {projectIn} from '../publishing.js'
import {isLayeredByDotnet, withCertainty} from './certainty.js'
import {howToApply, howToEdit, type Overlay} from './overlays.js'

const MAX_NAMED_SETTINGS = 5

/** An overlay that stays beside the result, as the app will load it. */
export interface LoadedOverlay extends Overlay {
  /** The file's values after the run. Directives are left out, because the app does not read their keys. */
  readonly settings: readonly Setting[]
  readonly overrides: readonly Override[]
}

/** A setting of an overlay that gives the app something else than the run has written. */
interface Override {
  readonly setting: Setting
  /** Whether the run wrote or removed this very setting, and not only the section around it. */
  readonly isSameSetting: boolean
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
  const {options, report} = context
  const base = quote(output.base.fileName)
  const describe = (effect: string): Problem => {
    const problem = isLayeredByDotnet(output)
      ? `.NET loads this file on top of ${base} in that environment, so ${effect}.`
      : `If the app loads this file on top of ${base}, ${effect}.`
    return {code: 'shadowed', message: `${problem} ${suggestFix(overlay, context)}`, file: file.name}
  }

  const first = overrides.find(({isSameSetting}) => isSameSetting) ?? overrides[0]
  if (first) {
    const {setting, isSameSetting} = first
    const alike = overrides.filter(one => one.isSameSetting === isSameSetting)
    const names = formatList(
      alike.map(one => output.editor.secrets.quote(one.setting.path)),
      MAX_NAMED_SETTINGS
    )
    const effect = isSameSetting
      ? `it overrides the new ${names}`
      : `it adds ${names} to what the run has replaced or removed`
    const problem = {...describe(effect), path: setting.path, ...toLocation(setting.entry?.span)}
    report(withCertainty(problem, {kind: 'override', overlay, isSameSetting}, options))
  } else if (appliesFile(output, file) && file.hasDirectives()) {
    report(describe('its directives become settings'))
  } else if (isSelected && file.kind !== 'folder') {
    file.read(({message}) => {
      const problem = `This file stays beside ${base} and may override it, but could not be checked.`
      report({code: 'shadowed', file: file.name, message: `${problem} ${message}`})
    })
  }
}

function findOverrides(settings: readonly Setting[], {editor}: PrintedOutput): Override[] {
  const differing = filterByEdits(settings, editor.edits).filter(setting => changesResult(setting, editor))
  const edited = new Set(editor.edits.map(({path}) => settingName(path)))
  // Another key in a section that the run has only added is the overlay's own.
  const inReplaced = new Set(
    filterByEdits(
      differing,
      editor.edits.filter(({kind}) => kind !== 'added')
    )
  )
  return differing
    .map(setting => ({
      setting,
      isSameSetting: edited.has(settingName(setting.path)) || isKnownSetting(setting, editor)
    }))
    .filter(({setting, isSameSetting}) => isSameSetting || inReplaced.has(setting))
}

function changesResult({value, path}: Setting, {root}: Editor): boolean {
  const written = settingAt(root.value, path)?.value
  // To .NET, null and an empty section are no value: they clear a value, but not a section.
  const isNoValue = isContainer(value) || value.kind === 'null'
  if (isNoValue) return written !== undefined && !isContainer(written) && written.kind !== 'null'
  return !written || !readsTheSame(written, value)
}

/** Whether the base or the result has the setting. A list is one setting, however many items it has. */
function isKnownSetting({path}: Setting, {base, root}: Editor): boolean {
  return [base, root.value].some(
    settings =>
      settingAt(settings, path) !== undefined ||
      pathsLeadingTo(colonPath(path)).some(section => settingAt(settings, [section])?.value.kind === 'array')
  )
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
  if (output.environment === undefined) {
    if (file.hasDirectives()) return howToApply(overlay, options)
    // A variable fills only its token, so editing this file too would leave its value as it is.
    const settings = overrides.map(({setting}) => setting)
    const overridesToken = filterByEdits(settings, output.editor.edits.filter(isFilling)).length > 0
    return isEdited || overridesToken ? 'Delete the setting from this file.' : howToEdit(file)
  }
  if (projectIn(file.folder.absolute, workspace)) {
    return 'This folder has your sources. Run dotnet publish first, and use the published folder as source-directory.'
  }
  if (appliesFile(output, file)) return options.prune ? 'Deploy without this file.' : 'Set prune to delete it.'
  return `Move its settings to the transform for ${quote(output.environment)}, and delete it.`
}
