import {count, listOf, quote} from '../../diagnostics/wording.js'
import type {Ambiguous, Vacant} from '../../json/tree/locate.js'
import {quotePath} from '../../json/tree/path.js'
import type {SecretPaths} from './secret-paths.js'
import {Speller} from './spelling.js'

/** Explains a lookup by the keys that are there, but never names a key inside a secret. */
export class Advisor {
  private readonly speller = new Speller()

  constructor(private readonly secrets: SecretPaths) {}

  /** "Did you mean …? ", or whatever else helps to see why nothing is there. */
  hint({parent: {draft, path}, key}: Vacant): string {
    if (this.secrets.covers(path)) return ''
    if (draft.kind === 'array') {
      return `${quotePath(path)} is an array of ${count(draft.entries.length, 'item')}, counted from 0. `
    }
    const nearest = this.speller.nearest(draft, key)
    return nearest === undefined ? '' : `Did you mean ${quote(nearest)}? `
  }

  /** Undefined unless the new key is probably a typo. */
  nearMiss({parent, key, path}: Vacant): string | undefined {
    if (parent.draft.kind === 'array' || this.secrets.covers(parent.path)) return undefined
    const sibling = this.speller.nearMiss(parent.draft, key)
    const cure = 'Correct the name, or use ADD in a transform if the key is meant to be new.'
    return sibling && `${quotePath(path)} is new, and spelled almost like ${quote(sibling)}. ${cure}`
  }

  ambiguity({path, rivals}: Ambiguous, base: string): string {
    const spellings = new Set(rivals.map(({slot}) => quote(slot.key)))
    return spellings.size > 1 && !this.secrets.covers(path.slice(0, -1))
      ? `${quotePath(path)} could mean ${listOf([...spellings])}. Spell it exactly like one of them.`
      : `${quotePath(path)} stands ${rivals.length} times in ${base}. Keep only one of them there.`
  }
}
