import fs from 'node:fs'
import {attemptSilently} from '../../diagnostics/problem.js'
import {quote} from '../../diagnostics/wording.js'
import type {Output} from '../building/output.js'
import type {Context} from '../context.js'
import {type DiskPath, withEnding} from '../files/disk-path.js'
import type {FileWrite} from '../files/file-write.js'
import {ioProblem} from '../files/io-problem.js'
import type {Options} from '../options/run-kind.js'
import {Destinations} from './destinations.js'

/** A published Blazor app has these beside its settings, and a server sends them in place of the file. */
const ENDINGS = ['.gz', '.br']

export function compressedCopiesOf(file: DiskPath): DiskPath[] {
  const isFile = (copy: string): boolean =>
    attemptSilently(() => fs.statSync(copy, {throwIfNoEntry: false}))?.isFile() ?? false
  return ENDINGS.map(ending => withEnding(file, ending)).filter(isFile)
}

/** New content for each compressed copy that does not match its output. */
export async function refreshCopies(outputs: readonly Output[], {workspace}: Context): Promise<FileWrite[]> {
  const copies = outputs.flatMap(({write}) =>
    write.isInNewFolder ? [] : compressedCopiesOf(workspace.resolve(write.name)).map(file => ({file, write}))
  )
  if (copies.length === 0) return []
  const destinations = new Destinations(workspace)
  const zlib = await import('node:zlib')
  // Brotli's highest quality takes seconds for each megabyte.
  const params = {[zlib.constants.BROTLI_PARAM_QUALITY]: 9}
  return copies.flatMap(({file, write: {bytes, realPath}}) => {
    const isGzip = file.endsWith('.gz')
    const copy = destinations.at(file, bytes)
    const unpack = isGzip ? zlib.gunzipSync : zlib.brotliDecompressSync
    const content = attemptSilently(
      () => copy.existing && unpack(copy.existing.bytes, {maxOutputLength: bytes.length + 1})
    )
    if (content?.equals(bytes)) return []
    if (copy.existing?.isLinked && copy.realPath !== realPath + file.slice(-3)) {
      const message = 'This compressed copy is a link to another file, so it cannot be updated. Remove the link.'
      throw ioProblem(copy.name, message)
    }
    return {...copy, bytes: isGzip ? zlib.gzipSync(bytes, {level: 9}) : zlib.brotliCompressSync(bytes, {params})}
  })
}

export function describeCopies(copies: readonly FileWrite[], options: Options): string[] {
  return copies.map(
    ({name}) => `${quote(name)} ${options.kind.effect === 'write' ? 'is' : 'would be'} compressed again.`
  )
}
