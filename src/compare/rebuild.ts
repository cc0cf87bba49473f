import type {Problem} from '../diagnostics/problem.js'
import {hasPipelineEdits} from '../options/run-kind.js'
import {build} from '../pipeline/building/build.js'
import type {BuiltOutput, PlannedOutput} from '../pipeline/building/output.js'
import {type Context, withOwnLog} from '../pipeline/context.js'
import type {SecretPaths} from '../transform/secrets/secret-paths.js'

/** Some outputs of one revision, built again for a comparison. */
export class Rebuild {
  /** The problems of the build without values from the pipeline. */
  readonly problems: readonly Problem[]
  private readonly compared: ReadonlyMap<string, BuiltOutput>
  private readonly secrets: ReadonlyMap<string, SecretPaths>

  constructor(planned: readonly PlannedOutput[], context: Context) {
    const {options} = context
    const withoutPipeline = withOwnLog(context)
    const outputs = build(planned, withoutPipeline, {withPipeline: false})
    const shipped = hasPipelineEdits(options) ? build(planned, withOwnLog(context)) : outputs
    this.problems = withoutPipeline.log.problems()
    this.compared = new Map(outputs.map(output => [outputKey(output.environment, output.base.name), output]))
    this.secrets = new Map(shipped.map(one => [outputKey(one.environment, one.base.name), one.editor.secrets]))
  }

  /** The output without values from the pipeline, and the places that get such values. Without `environment`, the base alone. */
  find(base: string | undefined, environment?: string): {output?: BuiltOutput; secrets?: SecretPaths} {
    if (base === undefined) return {}
    return {
      output: this.compared.get(outputKey(environment, base)),
      secrets: this.secrets.get(outputKey(environment, base))
    }
  }
}

export function outputKey(environment: string | undefined, base: string): string {
  return [environment, base].join('/')
}
