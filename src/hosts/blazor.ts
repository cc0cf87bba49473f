import {MAX_FILE_BYTES, parseValue} from '../json/reading/parse.js'
import {stringValue} from '../json/tree/node.js'
import {
  applyReplacements,
  itemsIn,
  type ManifestFormat,
  replaceIfOther,
  sha256Base64,
  stringIn
} from './hash-manifest.js'

/** As long as the version that the SDK writes. */
const VERSION_LENGTH = 8

/** The service worker of a Blazor PWA does not install unless every file has the hash that this script has for it. */
export const BLAZOR: ManifestFormat = {
  fileName: /^service-worker-assets\.js$/,
  maxBytes: MAX_FILE_BYTES,
  fixIfStale: 'Exclude the file in service-worker.js.',

  parse(script) {
    const [, assignment, json = '', ending = ''] = /^([^{]*assetsManifest\s*=\s*)(\{.*\})([^}]*)$/s.exec(script) ?? []
    if (assignment === undefined) return undefined
    const root = parseValue(json)
    const assets = itemsIn(root, 'assets').flatMap(asset => {
      const hash = stringIn(asset, 'hash')
      const url = stringIn(asset, 'url')
      return hash && url ? {hash, url: stringValue(url)} : []
    })
    if (assets.length === 0) return undefined
    return {
      lists: path => assets.some(({url}) => url === path),
      update(files) {
        const updated = assets.map(({hash, url}) => {
          const bytes = files.get(url)
          return {hash, url, wanted: bytes ? `sha256-${sha256Base64(bytes)}` : stringValue(hash)}
        })
        const hashes = updated.flatMap(({hash, wanted}) => replaceIfOther(hash, wanted))
        if (hashes.length === 0) return script
        // The version names the browser's cache, which would otherwise keep the old file.
        const version = stringIn(root, 'version')
        const content = updated.map(({url, wanted}) => `${url} ${wanted}\n`).join('')
        const newVersion = version ? replaceIfOther(version, sha256Base64(content).slice(0, VERSION_LENGTH)) : []
        return assignment + applyReplacements(json, [...hashes, ...newVersion]) + ending
      }
    }
  }
}
