import zlib from 'node:zlib'
import {ioProblem} from '../files/io-problem.js'
import type {Destinations, FileWrite} from './destinations.js'
import type {PlacedOutput} from './placement.js'

const COMPRESSORS: Record<string, (bytes: Buffer) => Buffer> = {
  '.gz': bytes => zlib.gzipSync(bytes, {level: zlib.constants.Z_BEST_COMPRESSION}),
  // The highest quality takes seconds for each megabyte.
  '.br': bytes => zlib.brotliCompressSync(bytes, {params: {[zlib.constants.BROTLI_PARAM_QUALITY]: 9}})
}

export const TWIN_ENDINGS = Object.keys(COMPRESSORS)

/** A published Blazor app has compressed copies beside its settings, and a server sends those instead. */
export function planTwins({target, write}: PlacedOutput, destinations: Destinations): FileWrite[] {
  return Object.entries(COMPRESSORS).flatMap(([ending, compress]) => {
    if (!destinations.isTaken(target + ending)) return []
    const twin = destinations.at(target + ending, compress(write.bytes))
    if (twin.realPath === write.realPath + ending || !twin.existing?.isLinked) return [twin]
    throw ioProblem(
      twin.name,
      `${twin.name} is a link to some other file, so it cannot follow ${write.name}. Remove the link.`
    )
  })
}
