import {distance} from 'fastest-levenshtein'
import {addTo, groupBy} from '../../../collections/maps.js'
import {colonPath, firstSegment, type Path} from '../../../json/tree/path.js'
import {listDescendants, rootSetting} from '../../../json/tree/setting.js'
import {Vocabulary} from '../../../transform/advice/vocabulary.js'
import {looseName, withUnderscores} from '../../../transform/injection/named-variables.js'
import type {BuiltOutput} from '../../building/output.js'

/** The nearest setting is looked for among this many of a section. */
const MAX_CANDIDATES = 1000

/** The paths that the files have, indexed so that a variable is never compared with all of them. */
export class SettingIndex {
  private readonly bySection = new Map<string, Path[]>()
  private readonly byTail = new Map<string, Path>()
  private readonly byUnderscores = new Map<string, Path>()
  private readonly vocabulary = new Vocabulary<Path>()

  constructor(outputs: readonly BuiltOutput[]) {
    const bases = new Set(outputs.map(({editor}) => editor.base))
    const added = outputs.flatMap(({editor}) =>
      editor.edits.filter(({kind, cause}) => kind === 'added' && !('input' in cause))
    )
    const settings = [
      ...[...bases].flatMap(base => listDescendants(rootSetting(base))),
      ...added.flatMap(({path, after}) => (after ? [{path}, ...listDescendants({path, value: after})] : []))
    ]
    for (const [text, path] of new Map(settings.map(({path}) => [colonPath(path), path]))) {
      const name = looseName(text)
      if (!name.includes(':')) continue
      addTo(this.bySection, firstSegment(name), path)
      this.byTail.set(name.slice(name.indexOf(':') + 1), path)
      this.byUnderscores.set(withUnderscores(name), path)
      this.vocabulary.add(name, path)
    }
  }

  hasSectionOf(variable: string): boolean {
    return this.bySection.has(firstSegment(looseName(variable)))
  }

  /** Undefined if no setting is close. */
  findNearest(variable: string): Path | undefined {
    const name = looseName(variable)
    const misspelled = name.length >= 5 ? this.vocabulary.withinTwoEdits(name) : undefined
    const meant = misspelled ?? this.byTail.get(name) ?? this.findWithUnderscores(variable)
    if (meant) return meant
    const candidates = this.bySection.get(firstSegment(name))?.slice(0, MAX_CANDIDATES) ?? []
    const closeOnes = candidates.filter(path => isClose(name, looseName(colonPath(path))))
    const byDistance = groupBy(closeOnes, path => distance(name, looseName(colonPath(path))))
    return byDistance.get(Math.min(...byDistance.keys()))?.[0]
  }

  findWithUnderscores(variable: string): Path | undefined {
    return this.byUnderscores.get(withUnderscores(variable))
  }
}

/** "Db:Hostname" is close to "Db:Host" and to "Db:Main:Hostname", but "Agent:MaxRetries" is not to "Agent:Key". */
function isClose(name: string, setting: string): boolean {
  const [short = '', long = ''] = [name, setting]
    .map(path => path.slice(path.lastIndexOf(':') + 1))
    .sort((a, b) => a.length - b.length)
  return (short.length >= 3 && long.includes(short)) || distance(name, setting) <= Math.max(1, long.length / 3)
}
