import fs from 'node:fs'
import path from 'node:path'
import {brotliCompressSync, brotliDecompressSync, constants, gunzipSync, gzipSync} from 'node:zlib'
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

/** The content of each compressed copy of the files. A copy that matches its file keeps its bytes. */
export function planCompressedCopies(files: readonly FileWrite[], {workspace}: Context): ExtraWrite[] {
  const copies = files.flatMap(write =>
    write.isInNewFolder ? [] : findCompressedCopies(write.absolute).map(file => ({file, write}))
  )
  const destinations = new Destinations(workspace)
  return copies.map(({file, write}) => planCopy(file, write, destinations))
}

function planCopy(file: DiskPath, {bytes, realPath}: FileWrite, destinations: Destinations): ExtraWrite {
  const ending = path.extname(file)
  const copy = {...destinations.at(file, bytes), action: 'compressed again'}
  const {existing} = copy
  const decompress = ending === '.gz' ? gunzipSync : brotliDecompressSync
  const content = existing && attemptSilently(() => decompress(existing.bytes, {maxOutputLength: bytes.length + 1}))
  if (existing && content?.equals(bytes)) return {...copy, bytes: existing.bytes}
  if (existing?.isLinked && copy.realPath !== realPath + ending) {
    const message = 'This compressed copy is a link to another file, so it cannot be updated. Remove the link.'
    throw ioProblem(copy.name, message)
  }
  // Brotli's highest quality takes seconds for each megabyte.
  const params = {[constants.BROTLI_PARAM_QUALITY]: 9}
  return {...copy, bytes: ending === '.gz' ? gzipSync(bytes, {level: 9}) : brotliCompressSync(bytes, {params})}
}
