import fs from 'node:fs'
import {ProblemError} from '../../diagnostics/problem.js'
import {decode} from '../../json/reading/decode.js'
import type {ParsedContainer} from '../../json/tree/node.js'
import {parseDocument} from '../../json/reading/parse.js'
import {ioProblem, withIo} from './io-problem.js'

const LARGEST_FILE = 32 * 2 ** 20

export interface JsonFile {
  readonly bytes: Buffer
  /** Undefined if the file holds nothing but comments and white space. */
  readonly root: ParsedContainer | undefined
}

/** `name` is the file as messages call it. */
export function readJsonFile(absolute: string, name: string): JsonFile {
  const bytes = withIo('read', name, () => {
    // Looked at before it is opened: opening a pipe would wait for ever.
    const stats = fs.statSync(absolute)
    if (!stats.isFile()) throw ioProblem(name, `${name} is not a regular file. Rename it, or put a file in its place.`)
    if (stats.size > LARGEST_FILE) {
      const message = `The file is larger than ${LARGEST_FILE / 2 ** 20} MiB. Split it, or move its data elsewhere.`
      throw new ProblemError({code: 'limit', file: name, message})
    }
    return fs.readFileSync(absolute)
  })
  return {bytes, root: parseDocument(decode(name, bytes))}
}
