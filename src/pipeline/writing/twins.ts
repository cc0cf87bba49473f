import fs from 'node:fs'
import {attemptSilently} from '../../diagnostics/problem.js'
import {ioProblem} from '../files/io-problem.js'
import {statusOf, type Destinations, type FileWrite} from './destinations.js'
import type {PlacedOutput} from './placement.js'

export const TWIN_ENDINGS = ['.gz', '.br'] as const

/** A published Blazor app has compressed copies beside its settings, and a server sends those instead. */
export async function planTwins(outputs: readonly PlacedOutput[], destinations: Destinations): Promise<FileWrite[]> {
  const twins = outputs.flatMap(({target, write}) =>
    statusOf(write) === 'unchanged' || !destinations.hasFolderFor(target)
      ? []
      : TWIN_ENDINGS.flatMap(ending => (isFile(target + ending) ? {target, ending, write} : []))
  )
  if (twins.length === 0) return []
  const {gzipSync, brotliCompressSync, constants} = await import('node:zlib')
  const compressors = {
    '.gz': (bytes: Buffer) => gzipSync(bytes, {level: constants.Z_BEST_COMPRESSION}),
    // The highest quality takes seconds for each megabyte.
    '.br': (bytes: Buffer) => brotliCompressSync(bytes, {params: {[constants.BROTLI_PARAM_QUALITY]: 9}})
  }
  return twins.map(({target, ending, write}) => {
    const twin = destinations.at(target + ending, compressors[ending](write.bytes))
    if (twin.realPath === write.realPath + ending || !twin.existing?.isLinked) return twin
    throw ioProblem(
      twin.name,
      `${twin.name} is a link to some other file, so it cannot follow ${write.name}. Remove the link.`
    )
  })
}

function isFile(file: string): boolean {
  return attemptSilently(() => fs.statSync(file, {throwIfNoEntry: false}))?.isFile() ?? false
}
