import {cached} from '../../collections/maps.js'
import {nameKey} from '../../files/name-key.js'
import type {Options} from '../../options/run-kind.js'

/** Every environment file is looked up here, and a run for many tenants may exclude thousands. */
const excludedKeys = new WeakMap<readonly string[], ReadonlySet<string>>()

export function isExcluded(environment: string, {'exclude-environments': names}: Options): boolean {
  return cached(excludedKeys, names, () => new Set(names.map(nameKey))).has(nameKey(environment))
}
