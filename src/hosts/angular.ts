import {createHash} from 'node:crypto'
import {MAX_FILE_BYTES, parseValue} from '../json/reading/parse.js'
import {applyReplacements, type ManifestFormat, memberOf, replaceIfOther, textIn} from './hash-manifest.js'

/** Angular's service worker refuses a file whose SHA-1 is not the one in ngsw.json. */
export const ANGULAR: ManifestFormat = {
  fileName: /^ngsw\.json$/,
  maxBytes: MAX_FILE_BYTES,
  fixIfStale: 'Run ngsw-config again after this step.',

  parse(text) {
    const root = parseValue(text)
    const table = memberOf(root, 'hashTable')
    if (table?.kind !== 'object') return undefined
    const hashes = new Map(table.entries.flatMap(({key, value}) => (value.kind === 'string' ? [[key, value]] : [])))
    const baseHref = findBaseHref(textIn(root, 'index'), [...hashes.keys()])
    return {
      lists: path => hashes.has(baseHref + path),
      update(files) {
        const replacements = [...files].flatMap(([path, bytes]) => {
          const hash = hashes.get(baseHref + path)
          return hash ? replaceIfOther(hash, createHash('sha1').update(bytes).digest('hex')) : []
        })
        return applyReplacements(text, replacements)
      }
    }
  }
}

/** `index` is the base href and the path of the start page. That page may be in a subfolder, unlike the other files. */
function findBaseHref(index: string, urls: readonly string[]): string {
  const folders = Array.from(index.matchAll(/\//g), slash => index.slice(0, slash.index + 1))
  return folders.findLast(folder => urls.every(url => url.startsWith(folder))) ?? '/'
}
