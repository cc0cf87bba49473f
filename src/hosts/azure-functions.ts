import type {Draft} from '../json/tree/draft.js'
import {settingAt} from '../json/tree/locate.js'
import {isContainer, type ParsedContainer, scalarText} from '../json/tree/node.js'
import {colonPath, type Path} from '../json/tree/path.js'
import {foldCase} from '../json/values/ordinal.js'
import type {ReportSetting} from './host.js'

/** Whether the base is a local.settings.json. That file is never deployed, and its `Values` are the app's variables. */
export function isFunctionsFile(base: ParsedContainer): boolean {
  const has = (key: string): boolean => base.entries.some(entry => foldCase(entry.key) === key)
  return has('VALUES') && (has('ISENCRYPTED') || /(^|\/)local\.settings\.json$/i.test(base.source.name))
}

/** The path by which the Functions host knows a setting of that file. Undefined if it is only for local tools. */
export function pathInFunctionsHost(path: Path): string | undefined {
  const name = colonPath(path)
  if (/^(Host|IsEncrypted|\$schema)(:|$)/i.test(name)) return undefined
  if (/^ConnectionStrings:.+:ProviderName$/i.test(name)) return undefined
  return name
    .replace(/^(ConnectionStrings:.+):ConnectionString$/i, '$1')
    .replace(/^Values:/i, '')
    .replaceAll('__', ':')
}

/** Only the machine that encrypted the values can read them. */
export function checkNotEncrypted(root: Draft, reportSetting: ReportSetting): void {
  const {value, path = []} = settingAt(root, ['IsEncrypted']) ?? {}
  if (!value || isContainer(value) || !/^true$/i.test(scalarText(value))) return
  reportSetting(
    'cannot-export',
    path,
    'is true, so the values are encrypted for one machine. Run func settings decrypt.'
  )
}

/** The Functions host reads the settings of host.json from variables only below one section. */
export function checkNotHostFile(base: ParsedContainer, reportSetting: ReportSetting): void {
  const version = /(^|\/)host\.jsonc?$/i.test(base.source.name) ? settingAt(base, ['version']) : undefined
  if (!version) return
  const problem =
    'shows that this is the host.json of Azure Functions, whose variables must start with "AzureFunctionsJobHost__".'
  reportSetting('wrong-for-host', version.path, `${problem} Deploy it as a JSON file.`)
}
