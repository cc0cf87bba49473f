import fs from 'node:fs'
import zlib from 'node:zlib'
import {attemptSilently} from '../../diagnostics/problem.js'
import {ioProblem} from '../files/io-problem.js'
import type {Destinations, FileWrite} from './destinations.js'

/** A published Blazor app has these beside its settings, and a server sends them in place of the file. */
const COMPRESSIONS = {
  '.gz': {pack: (bytes: Buffer) => zlib.gzipSync(bytes, {level: 9}), unpack: zlib.gunzipSync},
  // The highest quality takes seconds for each megabyte.
  '.br': {
    pack: (bytes: Buffer) => zlib.brotliCompressSync(bytes, {params: {[zlib.constants.BROTLI_PARAM_QUALITY]: 9}}),
    unpack: zlib.brotliDecompressSync
  }
}

export function compressedCopiesOf(file: string): string[] {
  return Object.keys(COMPRESSIONS)
    .map(ending => file + ending)
    .filter(isFile)
}

/** New content for each compressed copy of `target` that does not match what `write` leaves there. */
export function refreshCopies(target: string, write: FileWrite, destinations: Destinations): FileWrite[] {
  if (!destinations.hasFolderFor(target)) return []
  return Object.entries(COMPRESSIONS).flatMap(([ending, {pack, unpack}]) => {
    if (!isFile(target + ending)) return []
    const copy = destinations.at(target + ending, pack(write.bytes))
    const maxOutputLength = write.bytes.length + 1
    const content = attemptSilently(() => copy.existing && unpack(copy.existing.bytes, {maxOutputLength}))
    if (content?.equals(write.bytes)) return []
    if (copy.realPath === write.realPath + ending || !copy.existing?.isLinked) return [copy]
    throw ioProblem(
      copy.name,
      'The compressed copy is a link to another file, so it cannot be updated. Remove the link.'
    )
  })
}

function isFile(file: string): boolean {
  return attemptSilently(() => fs.statSync(file, {throwIfNoEntry: false}))?.isFile() ?? false
}
