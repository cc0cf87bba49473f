import {cached} from '../../collections/maps.js'
import type {Report} from '../../diagnostics/problem.js'
import type {KeyCase} from '../../json/tree/locate.js'
import type {ParsedContainer} from '../../json/tree/node.js'
import {emptyTransform} from '../../transform/environment.js'
import {compile, type Transform} from '../../transform/language/compile.js'
import {findHeader} from '../../transform/language/header.js'
import type {SettingsFile} from '../sources/settings-file.js'
import type {Layer} from './output.js'

/** Reads and compiles the layers of one build. A shared file is compiled once for all outputs. */
export class LayerLoader {
  /** By the header's keys, because those that a base has itself are ordinary keys. */
  private readonly shared = new Map<SettingsFile, Map<string, Transform>>()

  constructor(
    private readonly keyCase: KeyCase,
    private readonly report: Report
  ) {}

  /** Undefined if the file cannot be read, and empty if it is. Both have then been reported. */
  load({file, isShared}: Layer, base: ParsedContainer | undefined): Transform[] | undefined {
    const content = file.read(this.report)
    if (!isShared) file.release()
    if (!content) return undefined
    const {root} = content
    if (!root) {
      this.report(emptyTransform(file.name))
      return []
    }
    const header = findHeader(root, () => base)
    const compileFile = (): Transform => compile(root, this.keyCase, this.report, header)
    if (!isShared) return [compileFile()]
    const versions = cached(this.shared, file, () => new Map<string, Transform>())
    return [cached(versions, header.map(({key}) => key).join(), compileFile)]
  }
}
