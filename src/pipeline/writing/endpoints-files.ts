import path from 'node:path'
import {groupBy} from '../../collections/maps.js'
import {attemptSilently, type ProblemError} from '../../diagnostics/problem.js'
import {below, type DiskPath, inside, parentFolder} from '../../files/disk-path.js'
import {readBytes} from '../../files/file-tree.js'
import {type ExtraWrite, type FileWrite, sha256} from '../../files/file-write.js'
import {ioProblem} from '../../files/io-problem.js'
import type {Workspace} from '../../files/workspace.js'
import {type Endpoint, ENDPOINTS_FILE, readEndpoints, updateEndpoints} from '../../hosts/static-assets.js'
import {parseBytes} from '../../json/reading/decode.js'
import {toForwardSlashes} from '../../options/readers.js'
import type {Context} from '../context.js'
import {Destinations} from './destinations.js'

interface EndpointsFile {
  readonly write: FileWrite
  readonly text: string
  readonly endpoints: readonly Endpoint[]
}

/**
 * New content for the endpoints files that list any of `files`. With its old length, a file would be served cut off.
 */
export function planEndpointsFiles(files: readonly FileWrite[], {workspace}: Context): ExtraWrite[] {
  const served = files.filter(({name, isInNewFolder}) => !isInNewFolder && mayBeServed(name, workspace))
  const byWebRoot = groupBy(served, ({name}) => findWebRoot(workspace.resolve(name)))
  return [...byWebRoot].flatMap(([webRoot, own]) => (webRoot ? planForWebRoot(webRoot, own, workspace) : []))
}

function planForWebRoot(webRoot: DiskPath, files: readonly FileWrite[], workspace: Workspace): ExtraWrite[] {
  const now = new Date().toUTCString()
  const assets = new Map(
    files.map(file => {
      const asset = {length: file.bytes.length, hash: sha256(file, 'base64')}
      return [assetName(webRoot, workspace.resolve(file.name)), asset]
    })
  )
  return readEndpointsFiles(webRoot, workspace).map(({write, text, endpoints}) => {
    const byteOrderMark = write.bytes.subarray(0, write.bytes.length - Buffer.byteLength(text))
    const bytes = Buffer.concat([byteOrderMark, Buffer.from(updateEndpoints(text, endpoints, assets, now))])
    return {...write, bytes, isIrreplaceable: true, action: 'updated with the new lengths and hashes'}
  })
}

/** The files that an endpoints file lists. */
export function findListedAssets(files: readonly DiskPath[], workspace: Workspace): Set<DiskPath> {
  const listed = [...groupBy(files, findWebRoot)].flatMap(([webRoot, own]) => {
    if (!webRoot) return []
    const endpoints = readEndpointsFiles(webRoot, workspace).flatMap(file => file.endpoints)
    return own.filter(file => endpoints.some(({assetFile}) => assetFile === assetName(webRoot, file)))
  })
  return new Set(listed)
}

/** A quick test, so that most runs need not resolve every path. */
function mayBeServed(name: string, {root}: Workspace): boolean {
  return /wwwroot/i.test(root + name)
}

function findWebRoot(file: DiskPath): DiskPath | undefined {
  const folder = parentFolder(file)
  if (folder === file) return undefined
  return path.basename(folder).toLowerCase() === 'wwwroot' ? folder : findWebRoot(folder)
}

function assetName(webRoot: DiskPath, file: DiskPath): string {
  return toForwardSlashes(below(webRoot, file))
}

function readEndpointsFiles(webRoot: DiskPath, workspace: Workspace): EndpointsFile[] {
  const folder = parentFolder(webRoot)
  const entries = attemptSilently(() => workspace.files.list(folder)) ?? []
  return entries
    .filter(({name}) => ENDPOINTS_FILE.test(name))
    .map(({name}) => readEndpointsFile(inside(folder, name), workspace))
}

function readEndpointsFile(file: DiskPath, workspace: Workspace): EndpointsFile {
  const name = workspace.display(file)
  const bytes = readBytes(workspace.files, file, name)
  const write = new Destinations(workspace).at(file, bytes)
  const refuse = (cause: string): ProblemError =>
    ioProblem(name, `The lengths and hashes in this file cannot be updated, because ${cause}. Publish the app again.`)
  if (write.existing?.isLinked) throw refuse('it is a link')
  const root = attemptSilently(() => parseBytes(bytes, name))
  if (!root || !bytes.toString().endsWith(root.source.text)) throw refuse('it is not JSON in UTF-8')
  const endpoints = readEndpoints(root)
  if (!endpoints) throw refuse('it has no list of endpoints')
  return {write, text: root.source.text, endpoints}
}
