import {type Node, type ParsedContainer, stringOf} from '../json/tree/node.js'
import {leavesOf} from '../json/tree/setting.js'
import {isFunctionsFile} from './azure-functions.js'
import type {Complain} from './host.js'

const REFERENCE = '@Microsoft.KeyVault('

/** Only App Service resolves a Key Vault reference, and only in its own settings. `text` is the JSON of `settings`. */
export function checkKeyVaultReferences(text: string, settings: Node, base: ParsedContainer, complain: Complain): void {
  if (!text.includes(REFERENCE) || isFunctionsFile(base)) return
  for (const {value: node, path} of leavesOf(settings)) {
    // A list of names and values is itself meant for App Service.
    const isAppSetting = typeof path.at(-2) === 'number' && /^value$/i.test(String(path.at(-1)))
    if (node.kind !== 'string' || !stringOf(node).startsWith(REFERENCE) || isAppSetting) continue
    complain(
      'wrong-for-host',
      path,
      'is a Key Vault reference, which is not resolved in a JSON file. Use format: app-service.'
    )
  }
}
