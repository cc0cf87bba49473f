import {ADD} from './add.js'
import {DEFAULT} from './default.js'
import {INSERT} from './insert.js'
import {MERGE} from './merge.js'
import {REMOVE} from './remove.js'
import {RENAME} from './rename.js'
import {REPLACE} from './replace.js'
import {SET} from './set.js'
import type {Verb} from './verb.js'

/** Every verb, by the name that a directive starts with. */
export const VERBS: ReadonlyMap<string, Verb> = new Map(
  Object.entries({REPLACE, ADD, REMOVE, MERGE, SET, DEFAULT, RENAME, INSERT})
)
