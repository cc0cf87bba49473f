import {addTo} from '../collections/maps.js'
import {parseInParts, parseValue} from '../json/reading/parse.js'
import {type ParsedNode, rawText, type Scalar, stringValue} from '../json/tree/node.js'
import {Source, type Span} from '../json/tree/source.js'
import {
  applyReplacements,
  itemsIn,
  type ManifestFormat,
  memberOf,
  replaceIfOther,
  type Replacement,
  sha256Base64,
  stringIn,
  textIn
} from './hash-manifest.js'

const COMPRESSED = /\.(gz|br)$/

/** The depth of an endpoint in {"Endpoints": [{…}]}. */
const ENDPOINT_DEPTH = 3

/** MapStaticAssets serves each file below wwwroot with the length and hashes that the endpoints file has for it. */
export const STATIC_ASSETS: ManifestFormat = {
  fileName: /\.staticwebassets\.endpoints\.json$/i,
  webRoot: 'wwwroot',
  // A site with 5,000 icons has 35 MB of endpoints.
  maxBytes: 128 * 2 ** 20,

  parse(text) {
    const spansByFile = new Map<string, Span[]>()
    const root = parseInParts(new Source('', text), ENDPOINT_DEPTH, endpoint => {
      const {source, start, end} = endpoint
      addTo(spansByFile, textIn(endpoint, 'AssetFile'), {source, start, end})
    })
    if (memberOf(root, 'Endpoints')?.kind !== 'array') return undefined
    return {
      lists: path => spansByFile.has(path),
      update(files, now) {
        const spans = [...files.keys()].flatMap(path => spansByFile.get(path) ?? [])
        const replacements = spans.flatMap(span =>
          updateEndpoint(parseValue(rawText(span)), files, now).map(({start, end, wanted}) => ({
            start: span.start + start,
            end: span.start + end,
            wanted
          }))
        )
        return applyReplacements(text, replacements)
      }
    }
  }
}

function updateEndpoint(endpoint: ParsedNode, files: ReadonlyMap<string, Buffer>, now: string): Replacement[] {
  const assetFile = textIn(endpoint, 'AssetFile')
  const sent = files.get(assetFile)
  if (!sent) return []
  const sentHash = sha256Base64(sent)
  const originalHash = sha256Base64(files.get(assetFile.replace(COMPRESSED, '')) ?? sent)
  const wantedValues = new Map([
    ['content-length', String(sent.length)],
    ['etag', `"${sentHash}"`],
    // A browser checks integrity after unpacking, unless it has asked for the compressed file itself.
    ['integrity', `sha256-${COMPRESSED.test(textIn(endpoint, 'Route')) ? sentHash : originalHash}`],
    ['original-resource', `"${originalHash}"`]
  ])
  const fields = listFields(endpoint)
  const ofContent = fields.flatMap(({name, value}) => {
    // .NET 9 gives a compressed file a second, weak ETag, which is that of the original.
    const isWeakTag = name === 'etag' && stringValue(value).startsWith('W/')
    const wanted = isWeakTag ? `W/"${originalHash}"` : wantedValues.get(name)
    return wanted === undefined ? [] : replaceIfOther(value, wanted)
  })
  if (ofContent.length === 0) return []
  const ofCaching = fields.flatMap(({name, value}) => {
    if (name === 'last-modified') return replaceIfOther(value, now)
    // The URL keeps the fingerprint of the old content, so a browser must ask again.
    return name === 'cache-control' && /\bimmutable\b/i.test(stringValue(value))
      ? replaceIfOther(value, 'no-cache')
      : []
  })
  return [...ofContent, ...ofCaching]
}

/** The endpoint's response headers and properties. */
function listFields(endpoint: ParsedNode): {name: string; value: Scalar}[] {
  return [...itemsIn(endpoint, 'ResponseHeaders'), ...itemsIn(endpoint, 'EndpointProperties')].flatMap(field => {
    const value = stringIn(field, 'Value')
    return value ? {name: textIn(field, 'Name').toLowerCase(), value} : []
  })
}
