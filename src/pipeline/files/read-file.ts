import {decode} from '../../json/reading/decode.js'
import {LARGEST_FILE, parseDocument, refuseSize} from '../../json/reading/parse.js'
import type {ParsedContainer} from '../../json/tree/node.js'
import type {FileTree} from './file-tree.js'
import {withIo} from './io-problem.js'

/** `name` is the file as messages call it. */
export function readBytes(files: FileTree, absolute: string, name: string): Buffer {
  return withIo('read', name, () => files.read(absolute, LARGEST_FILE)) ?? refuseSize(name)
}

/** Undefined if the file holds nothing but comments and white space. */
export function parseBytes(bytes: Buffer, name: string): ParsedContainer | undefined {
  return parseDocument(decode(name, bytes))
}
