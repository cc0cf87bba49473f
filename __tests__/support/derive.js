import {derive} from '../../src/transform/derive/derive.js'
import {parse} from './engine.js'

/** The derived transform's text, if there is one, and what was reported. */
export function deriveText(base, file, original) {
  const problems = []
  const derivation = derive(parse(base), parse(file, 'file.json'), original, 'insensitive', one => problems.push(one))
  return {text: derivation?.text, problems}
}
