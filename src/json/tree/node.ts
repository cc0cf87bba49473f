import type {Source, Span} from './source.js'

export interface Scalar extends Span {
  readonly kind: 'string' | 'number' | 'boolean' | 'null'
}

/** A member of an object, or an item of an array, whose key is empty. */
export interface Entry {
  readonly key: string
  /** The key as it is written, with its quotes and escapes. */
  readonly keyText: string
  readonly value: Node
  /** Where the entry was read; undefined for an entry that was added. */
  readonly span?: Span
}

export interface Container {
  readonly kind: 'object' | 'array'
  readonly entries: readonly Entry[]
}

/** A value as it was read or as it has been edited since. */
export type Node = Scalar | Container

/** An entry as it was read. Its `start` and `end` are those of the key. */
export class ParsedEntry implements Entry, Span {
  constructor(
    readonly source: Source,
    readonly start: number,
    readonly end: number,
    readonly key: string,
    readonly value: ParsedNode
  ) {}

  get keyText(): string {
    return rawText(this)
  }

  get span(): Span {
    return this
  }
}

export interface ParsedContainer extends Container, Span {
  readonly entries: readonly ParsedEntry[]
}

/** A value as it was read. It never changes, so all environments share one base. */
export type ParsedNode = Scalar | ParsedContainer

export function isContainer<T extends Node>(node: T): node is Exclude<T, Scalar> {
  return node.kind === 'object' || node.kind === 'array'
}

export function hasChildren(node: Node): boolean {
  return isContainer(node) && node.entries.length > 0
}

export function rawText({source, start, end}: Span): string {
  return source.text.slice(start, end)
}

/** The characters of a string, with its escapes resolved. */
export function stringValue(node: Span): string {
  const text = rawText(node)
  return text.includes('\\') ? (JSON.parse(text) as string) : text.slice(1, -1)
}

/** A scalar as .NET hands it over: a string's characters, anything else as it is written. */
export function scalarText(node: Scalar): string {
  return node.kind === 'string' ? stringValue(node) : rawText(node)
}

/** The node's type, as a message names it. */
export function describeType({kind}: Node): string {
  if (kind === 'null') return 'null'
  return kind === 'object' || kind === 'array' ? `an ${kind}` : `a ${kind}`
}
