import fs from 'node:fs'
import {attemptSilently} from '../../diagnostics/problem.js'
import {type DiskPath, withEnding} from '../../files/disk-path.js'
import type {ExtraWrite, FileWrite} from '../../files/file-write.js'
import {ioProblem} from '../../files/io-problem.js'
import type {Context} from '../context.js'
import {Destinations} from './destinations.js'

/** A published Blazor app has these beside its settings, and a server sends them in place of the file. */
const ENDINGS = ['.gz', '.br']

export function findCompressedCopies(file: DiskPath): DiskPath[] {
  const isFile = (copy: string): boolean =>
    attemptSilently(() => fs.statSync(copy, {throwIfNoEntry: false}))?.isFile() ?? false
  return ENDINGS.map(ending => withEnding(file, ending)).filter(isFile)
}

/** The content of each compressed copy of the files. One that matches its file keeps its bytes. */
export async function planCompressedCopies(files: readonly FileWrite[], {workspace}: Context): Promise<ExtraWrite[]> {
  const copies = files.flatMap(write =>
    write.isInNewFolder ? [] : findCompressedCopies(workspace.resolve(write.name)).map(file => ({file, write}))
  )
  if (copies.length === 0) return []
  const destinations = new Destinations(workspace)
  const zlib = await import('node:zlib')
  // Brotli's highest quality takes seconds for each megabyte.
  const params = {[zlib.constants.BROTLI_PARAM_QUALITY]: 9}
  return copies.map(({file, write: {bytes, realPath}}) => {
    const isGzip = file.endsWith('.gz')
    const copy = {...destinations.at(file, bytes), action: 'compressed again'}
    const unpack = isGzip ? zlib.gunzipSync : zlib.brotliDecompressSync
    const content = attemptSilently(
      () => copy.existing && unpack(copy.existing.bytes, {maxOutputLength: bytes.length + 1})
    )
    if (copy.existing && content?.equals(bytes)) return {...copy, bytes: copy.existing.bytes}
    if (copy.existing?.isLinked && copy.realPath !== realPath + file.slice(-3)) {
      const message = 'This compressed copy is a link to another file, so it cannot be updated. Remove the link.'
      throw ioProblem(copy.name, message)
    }
    return {...copy, bytes: isGzip ? zlib.gzipSync(bytes, {level: 9}) : zlib.brotliCompressSync(bytes, {params})}
  })
}
