import {pathsLeadingTo} from '../../diagnostics/typed-paths.js'
import {clip, quote} from '../../diagnostics/wording.js'
import {readsTheSame} from '../../hosts/dotnet.js'
import {settingAt} from '../../json/tree/locate.js'
import {colonPath, quotePath, settingName} from '../../json/tree/path.js'
import type {Setting} from '../../json/tree/setting.js'
import {isLogLevel} from '../../redaction/harmless.js'
import {MASK, partsOf, type Redactor} from '../../redaction/redactor.js'
import type {SecretPaths} from '../../transform/secrets/secret-paths.js'
import {isSetBy, lineOf} from '../compare/setting-changes.js'
import type {Context} from '../context.js'
import type {Story} from './stories.js'

/** `left-behind`: the base has renamed a setting, and an environment still sets it by its old name. */
export function checkLeftBehind(story: Story, redactor: Redactor, {options, report}: Context): void {
  const {environment, before, after, secrets, baseRenames} = story
  if (!before || !after || baseRenames.length === 0 || after.editor.edits.length === 0) return
  const renames = new Map(baseRenames.map(rename => [settingName(rename.before.path), rename]))
  for (const old of valuesIn(after.editor.root, secrets)) {
    const [rename] = pathsLeadingTo(settingName(old.path)).flatMap(name => renames.get(name) ?? [])
    if (!rename || isLogLevel(old.path) || !isSetBy(before, settingAt(before.editor.root.value, old.path))) continue
    const newPath = colonPath(rename.after.path) + colonPath(old.path).slice(colonPath(rename.before.path).length)
    const now = settingAt(after.editor.root.value, [newPath])
    if (now && (isSetBy(after, now) || readsTheSame(old.value, now.value))) continue

    const shown = now && redactor.showToReviewer(now, secrets, options['token-pattern'], old)
    const value = !shown ? 'no value' : shown.text === MASK ? "the base's value" : clip(shown.text, 202)
    const problem = `${quotePath(old.path)} is now ${quote(newPath)} in the base, so the app gets ${value}.`
    const message = `${problem} Rename it here too.`
    report({code: 'left-behind', path: old.path, environment, message, ...lineOf(after, old)})
  }
}

/** A list is one value. */
function valuesIn(setting: Setting, secrets: readonly SecretPaths[]): Setting[] {
  if (setting.value.kind !== 'object') return [setting]
  return partsOf(setting, secrets).flatMap(part => valuesIn(part, secrets))
}
