import {groupBy} from '../../../collections/maps.js'
import {quote} from '../../../diagnostics/wording.js'
import {inside} from '../../../files/disk-path.js'
import {nameKey} from '../../../files/name-key.js'
import {EXTENDS} from '../../../transform/language/directive.js'
import type {Plan} from '../../building/plan.js'
import type {Context} from '../../context.js'
import {isValidEnvironment, shorterNames} from '../../sources/names.js'
import {isUsualName} from '../../sources/purpose.js'
import {mayHoldSettings} from '../../sources/roles/lookalikes.js'
import type {SettingsFile} from '../../sources/settings-file.js'

/** `not-applied`: a file beside a base has directives, but is named after no base, and no transform extends it. */
export function checkMisnamedTransforms({sources}: Plan, {options, report}: Context): void {
  const {misnamed, shared} = sources
  const paths = new Set([...sources.files, ...misnamed.map(({file}) => file)].map(({absolute}) => nameKey(absolute)))
  const exists = ({folder, extension}: SettingsFile, stem: string): boolean =>
    paths.has(nameKey(inside(folder.absolute, stem + extension)))

  for (const [file, [{base, environment}]] of groupBy(misnamed, one => one.file)) {
    const lookalike = {path: file.fileName, hasDirective: () => true}
    if (!mayHoldSettings(lookalike, [base.fileName], options) || !file.hasWellFormedDirective()) continue
    const hasOwnBase = shorterNames(file.stem).some(stem => exists(file, stem))
    // dotnet publish copies a shared file that is in the project's folder.
    if (hasOwnBase || [...shared.files].some(original => original.hasSameText(file))) continue
    const name = `${base.stem}.${environment}`
    const isMeantAsEnvironment = isValidEnvironment(environment) && isUsualName(environment) && !exists(base, name)
    const fix = isMeantAsEnvironment
      ? `Rename it to ${quote(name + base.extension)}.`
      : `Name it in ${quote(EXTENDS)} of the transforms that need it, or delete it.`
    const problem = 'This file has directives, but is not applied, because it is not named after a base.'
    report({code: 'not-applied', file: file.name, message: `${problem} ${fix}`})
  }
}
