import {quote} from '../../diagnostics/wording.js'
import {groupBy} from '../../json/values/grouping.js'
import {soundsLikeEnvironment} from '../sources/environment-names.js'
import {nameKey, shorterNames} from '../sources/names.js'
import type {Inspection} from './checks.js'

/** `unclear-name`: a file's name may not mean what the run took it for. */
export function checkEnvironmentNames({plan, report}: Inspection<unknown>): void {
  const {families} = plan.sources
  const transforms = families.flatMap(family => family.transforms.map(transform => ({...transform, family})))
  const byEnvironment = groupBy(transforms, ({environment}) => nameKey(environment))
  const known = Array.from(byEnvironment.values(), ([{environment}]) => environment)

  for (const {name} of plan.environments) {
    const files = byEnvironment.get(nameKey(name))
    if (!files) continue
    const [{file, family}] = files
    const [layer] = shorterNames(name)
    const meant =
      layer === undefined || byEnvironment.has(nameKey(layer)) ? undefined : known.find(one => areAkin(one, layer))
    if (meant) {
      const problem = `${quote(name)} gets no layer ${quote(layer ?? '')}, and so nothing from ${quote(meant)}.`
      report({code: 'unclear-name', file: file.name, message: `${problem} Rename one of them if it should.`})
    } else if (files.every(one => one.family.isGuessed) && !soundsLikeEnvironment(name)) {
      const problem = `${quote(name)} is an environment only because ${quote(family.base.fileName)} is taken for a component, which every environment gets.`
      const cure = 'If it is one, list it in base-file-name; if it is a transform, write verbs in it.'
      report({code: 'unclear-name', file: family.base.name, message: `${problem} ${cure}`})
    }
  }
}

/** "Prod", "Prd" and "Production": one is the other with letters left out. */
function areAkin(a: string, b: string): boolean {
  const [short, long] = a.length < b.length ? [nameKey(a), nameKey(b)] : [nameKey(b), nameKey(a)]
  if (short.length < 3 || !/^\p{L}+$/u.test(short + long) || !long.startsWith(short.charAt(0))) return false
  let at = -1
  return Array.from(short).every(letter => (at = long.indexOf(letter, at + 1)) >= 0)
}
