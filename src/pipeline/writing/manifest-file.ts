import {isUtf8} from 'node:buffer'
import path from 'node:path'
import {attemptSilently} from '../../diagnostics/problem.js'
import {below, type DiskPath, isWithin} from '../../files/disk-path.js'
import {type ExtraWrite, type FileWrite, isChanging} from '../../files/file-write.js'
import {ioProblem} from '../../files/io-problem.js'
import type {Manifest, ManifestFormat} from '../../hosts/hash-manifest.js'
import {toForwardSlashes} from '../../options/readers.js'
import type {Context} from '../context.js'
import {Destinations} from './destinations.js'

const BYTE_ORDER_MARK = /^\uFEFF*/

interface Content {
  /** The file as it is. */
  readonly write: FileWrite
  readonly byteOrderMark: string
  readonly manifest: Manifest
}

/** A file on the disk that records the length or hash of other files. It is read when first needed. */
export class ManifestFile {
  readonly name: string
  /** Null if the file cannot be updated. */
  private content?: Content | null

  constructor(
    readonly absolute: DiskPath,
    readonly format: ManifestFormat,
    /** The folder at which its paths start. */
    private readonly root: DiskPath,
    private readonly context: Context
  ) {
    this.name = context.workspace.display(absolute)
  }

  lists(file: DiskPath): boolean {
    return isWithin(this.root, file) && (this.read([file])?.manifest.lists(this.pathTo(file)) ?? false)
  }

  /** Undefined if the manifest is right about `files` already. */
  update(files: readonly FileWrite[]): ExtraWrite | undefined {
    const own = files.filter(({absolute}) => isWithin(this.root, absolute))
    const content = own.length > 0 && this.read(own.map(({absolute}) => absolute))
    if (!content) return undefined
    const byPath = new Map(own.map(({absolute, bytes}) => [this.pathTo(absolute), bytes]))
    const bytes = Buffer.from(content.byteOrderMark + content.manifest.update(byPath, new Date().toUTCString()))
    const write = {...content.write, bytes, isIrreplaceable: true, action: 'updated with the new hashes'}
    if (!isChanging(write)) return undefined
    if (!write.existing?.isLinked) return write
    this.refuse('it is a link')
    return undefined
  }

  private pathTo(file: DiskPath): string {
    return toForwardSlashes(below(this.root, file))
  }

  /** `files` are those that the run asks about. */
  private read(files: readonly DiskPath[]): Content | null {
    return this.content === undefined ? (this.content = this.load(files)) : this.content
  }

  private load(files: readonly DiskPath[]): Content | null {
    const {absolute, format, context} = this
    const bytes = attemptSilently(() => context.workspace.files.read(absolute, format.maxBytes))
    if (!bytes) return this.refuse(`it cannot be read, or is larger than ${format.maxBytes / 2 ** 20} MiB`)
    const text = bytes.toString()
    const [byteOrderMark = ''] = BYTE_ORDER_MARK.exec(text) ?? []
    const manifest = isUtf8(bytes) && attemptSilently(() => format.parse(text.slice(byteOrderMark.length)))
    if (manifest) return {write: new Destinations(context.workspace).at(absolute, bytes), byteOrderMark, manifest}
    // A file of that name in a folder above may be anything.
    const isUnrelated = format.fixIfStale && isUtf8(bytes) && !files.some(file => text.includes(path.basename(file)))
    return isUnrelated ? null : this.refuse('it is not as the build writes it')
  }

  /** With a stale endpoints file, the app would serve a file cut off. A stale service worker only stops caching. */
  private refuse(cause: string): null {
    const {name, format, context} = this
    const problem = `The hashes in this file cannot be updated, because ${cause}.`
    if (!format.fixIfStale) throw ioProblem(name, `${problem} Publish the app again.`)
    const message = `${problem} The service worker may reject the new settings. ${format.fixIfStale}`
    context.report({code: 'shadowed', file: name, message})
    return null
  }
}
