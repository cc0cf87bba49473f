import {groupBy} from '../../collections/maps.js'
import {quote} from '../../diagnostics/wording.js'
import {nameKey} from '../../files/name-key.js'
import type {Plan} from '../building/plan.js'
import type {Context} from '../context.js'
import {hasOnlyLetters, shorterNames} from '../sources/names.js'
import {meansTheSame} from '../sources/purpose.js'
import {howToListBase, howToNameRole} from '../sources/roles/classifier.js'
import type {SettingsFile} from '../sources/settings-file.js'

/** `unclear-name`: a file's name may not mean what the run took it for. */
export function checkEnvironmentNames(plan: Plan, {report}: Context): void {
  const transforms = plan.sources.families.flatMap(family => family.transforms.map(one => ({...one, family})))
  const byEnvironment = groupBy(transforms, ({environment}) => nameKey(environment))
  const usual = Array.from(byEnvironment.values(), ([{environment}]) => environment).filter(hasOnlyLetters)
  const notify = (file: SettingsFile, message: string): void => report({code: 'unclear-name', file: file.name, message})

  for (const {name, purpose} of plan.environments) {
    if (name === undefined) continue
    const files = byEnvironment.get(nameKey(name))
    if (!files) continue
    const [{file, family}] = files
    const [layer] = shorterNames(name)
    const meant = layer && !byEnvironment.has(nameKey(layer)) && usual.find(one => meansTheSame(layer, one))
    if (meant) {
      notify(
        file,
        `${quote(name)} gets nothing from ${quote(meant)}, because its layer is ${quote(layer)}. Rename one of them.`
      )
    } else if (files.every(one => one.family.isGuessed) && purpose.evidence === 'none') {
      const problem = `${quote(name)} is an environment only because this file is taken for a component, which every environment gets.`
      notify(family.base, `${problem} If it is a component, ${howToListBase(family.base)}.`)
    } else if (files.every(one => one.certainty() === 'suspect')) {
      const problem = `${quote(name)} is built as an environment, but this file looks like a component.`
      notify(file, `${problem} ${howToNameRole(file, name)}`)
    }
  }
}
