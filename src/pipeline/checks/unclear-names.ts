import {quote} from '../../diagnostics/wording.js'
import {groupBy} from '../../json/values/grouping.js'
import type {Plan} from '../build/plan.js'
import type {Context} from '../context.js'
import {isCertainName} from '../sources/environment-names.js'
import {nameKey, shorterNames} from '../sources/names.js'
import {howToNameRole} from '../sources/roles.js'
import type {SettingsFile} from '../sources/settings-file.js'

/** `unclear-name`: a file's name may not mean what the run took it for. */
export function checkEnvironmentNames(plan: Plan, {report}: Context): void {
  const transforms = plan.sources.families.flatMap(family => family.transforms.map(one => ({...one, family})))
  const byEnvironment = groupBy(transforms, ({environment}) => nameKey(environment))
  const known = Array.from(byEnvironment.values(), ([{environment}]) => environment)
  const notify = (file: SettingsFile, message: string): void => report({code: 'unclear-name', file: file.name, message})

  for (const {name} of plan.environments) {
    const files = byEnvironment.get(nameKey(name))
    if (!files) continue
    const [{file, family}] = files
    const [layer] = shorterNames(name)
    const meant = layer && !byEnvironment.has(nameKey(layer)) && known.find(one => areAlike(one, layer))
    if (meant) {
      notify(
        file,
        `${quote(name)} gets nothing from ${quote(meant)}, because its layer is ${quote(layer)}. Rename one of them.`
      )
    } else if (files.every(one => one.family.isGuessed) && !isCertainName(name)) {
      const problem = `${quote(name)} is an environment only because this file is taken for a component, which every environment gets.`
      notify(family.base, `${problem} If it is a component, list it in base-file-name.`)
    } else if (files.every(one => one.certainty() === 'suspect')) {
      const problem = `${quote(name)} is built as an environment, but this file looks like a component.`
      notify(file, `${problem} ${howToNameRole(file, name)}`)
    }
  }
}

/** "Prod", "Prd" and "Production": one is the other with letters left out. */
function areAlike(a: string, b: string): boolean {
  if (a.length > b.length) return areAlike(b, a)
  const short = nameKey(a)
  const long = nameKey(b)
  if (short.length < 3 || !/^\p{L}+$/u.test(short + long) || !long.startsWith(short.charAt(0))) return false
  let at = -1
  return Array.from(short).every(letter => (at = long.indexOf(letter, at + 1)) >= 0)
}
