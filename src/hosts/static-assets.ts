import {isContainer, type ParsedContainer, type ParsedNode, type Scalar, stringValue} from '../json/tree/node.js'
import {foldCase} from '../json/values/ordinal.js'

/** MapStaticAssets serves each file below wwwroot with the length and hashes that this file has for it. */
export const ENDPOINTS_FILE = /\.staticwebassets\.endpoints\.json$/i

/** A file as it will be served. */
export interface Asset {
  readonly length: number
  /** SHA-256, in base64. */
  readonly hash: string
}

export interface Endpoint {
  readonly route: string
  /** The path below wwwroot. */
  readonly assetFile: string
  /** The endpoint's response headers and properties. */
  readonly fields: readonly {readonly name: string; readonly value: Scalar}[]
}

const COMPRESSED = /\.(gz|br)$/

/** Undefined if the file has no list of endpoints. */
export function readEndpoints(root: ParsedContainer): Endpoint[] | undefined {
  if (findMember(root, 'Endpoints')?.kind !== 'array') return undefined
  return itemsIn(root, 'Endpoints').map(endpoint => ({
    route: textIn(endpoint, 'Route'),
    assetFile: textIn(endpoint, 'AssetFile'),
    fields: [...itemsIn(endpoint, 'ResponseHeaders'), ...itemsIn(endpoint, 'EndpointProperties')].flatMap(field => {
      const value = findMember(field, 'Value')
      return value?.kind === 'string' ? {name: textIn(field, 'Name').toLowerCase(), value} : []
    })
  }))
}

/** The text of the endpoints file, with new values for the endpoints of `assets`. All else stays as it is. */
export function updateEndpoints(
  text: string,
  endpoints: readonly Endpoint[],
  assets: ReadonlyMap<string, Asset>,
  lastModified: string
): string {
  const updates = endpoints.flatMap(endpoint => findUpdates(endpoint, assets, lastModified))
  const parts: string[] = []
  let copiedTo = 0
  for (const {value, wanted} of updates.sort((a, b) => a.value.start - b.value.start)) {
    parts.push(text.slice(copiedTo, value.start), JSON.stringify(wanted))
    copiedTo = value.end
  }
  return parts.join('') + text.slice(copiedTo)
}

function findUpdates(
  {route, assetFile, fields}: Endpoint,
  assets: ReadonlyMap<string, Asset>,
  lastModified: string
): {value: Scalar; wanted: string}[] {
  const sent = assets.get(assetFile)
  if (!sent) return []
  const original = assets.get(assetFile.replace(COMPRESSED, '')) ?? sent
  // A browser checks integrity after unpacking, unless it has asked for the compressed file itself.
  const checked = COMPRESSED.test(route) ? sent : original
  const wantedValues = new Map([
    ['content-length', String(sent.length)],
    ['etag', `"${sent.hash}"`],
    ['integrity', `sha256-${checked.hash}`],
    ['original-resource', `"${original.hash}"`]
  ])
  const updates = fields.flatMap(({name, value}) => {
    // .NET 9 gives a compressed file a second, weak ETag, which is that of the original.
    const isWeakTag = name === 'etag' && stringValue(value).startsWith('W/')
    const wanted = isWeakTag ? `W/"${original.hash}"` : wantedValues.get(name)
    return wanted === undefined || wanted === stringValue(value) ? [] : {value, wanted}
  })
  const dates = updates.length > 0 ? fields.filter(({name}) => name === 'last-modified') : []
  return [...updates, ...dates.map(({value}) => ({value, wanted: lastModified}))]
}

function findMember(object: ParsedNode, name: string): ParsedNode | undefined {
  return isContainer(object) ? object.entries.find(({key}) => foldCase(key) === foldCase(name))?.value : undefined
}

function itemsIn(object: ParsedNode, name: string): ParsedNode[] {
  const list = findMember(object, name)
  return list?.kind === 'array' ? list.entries.map(({value}) => value) : []
}

function textIn(object: ParsedNode, name: string): string {
  const value = findMember(object, name)
  return value?.kind === 'string' ? stringValue(value) : ''
}
