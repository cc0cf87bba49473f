import {type Node, type ParsedContainer, stringValue} from '../json/tree/node.js'
import {listLeaves} from '../json/tree/setting.js'
import {isFunctionsFile} from './azure-functions.js'
import type {ReportSetting} from './host.js'

const REFERENCE = '@Microsoft.KeyVault('

/** Only App Service resolves a Key Vault reference, and only in its own settings. `text` is the JSON of `settings`. */
export function checkKeyVaultReferences(
  text: string,
  settings: Node,
  base: ParsedContainer,
  reportSetting: ReportSetting
): void {
  if (!text.includes(REFERENCE) || isFunctionsFile(base)) return
  for (const {value: node, path} of listLeaves(settings)) {
    // A list of names and values is itself meant for App Service.
    const isAppSetting = typeof path.at(-2) === 'number' && /^value$/i.test(String(path.at(-1)))
    if (node.kind !== 'string' || !stringValue(node).startsWith(REFERENCE) || isAppSetting) continue
    reportSetting(
      'wrong-for-host',
      path,
      'is a Key Vault reference, which is not resolved in a JSON file. Use format: app-service.'
    )
  }
}
