import fs from 'node:fs'
import type {ArtifactClient} from '@actions/artifact'
import type {EnvironmentResult, NamedEnvironment, Publisher} from '../../commands/result.js'
import {quote} from '../../diagnostics/wording.js'
import type {Context} from '../../pipeline/context.js'
import {explainUploadFailure, findUploadObstacle} from './failures.js'
import {artifactName, findNameProblem} from './names.js'

const PARALLEL_UPLOADS = 4

/** Uploads one artifact for each environment. A failure of one does not stop the others. */
export class ArtifactPublisher implements Publisher {
  constructor(private readonly context: Context) {}

  check(environments: readonly NamedEnvironment[]): void {
    const {options, report} = this.context
    const problem = findNameProblem(options, environments.length)
    if (problem) report(problem)
    const risk =
      'The artifact would contain a value from set, set-from-env or variables, which anyone who can read the repository can download.'
    const message = `${risk} Fill in secrets in the deploy job.`
    for (const {name, files} of environments) {
      for (const {base, editor} of files) {
        if (editor.secrets.isAnyLeft) report({code: 'secret-in-artifact', message, file: base.name, environment: name})
      }
    }
  }

  async publish(environments: readonly NamedEnvironment[]): Promise<readonly EnvironmentResult[]> {
    const {options, report} = this.context
    const obstacle = findUploadObstacle(process.env)
    if (obstacle) {
      report({code: 'upload', message: obstacle})
      return environments
    }
    const outcomes = await mapInParallel(environments, one => this.upload(one).catch(explainUploadFailure))
    return environments.map((environment, index) => {
      const outcome = outcomes[index]
      if (typeof outcome !== 'string') return {...environment, artifact: outcome}
      const name = quote(artifactName(options, environment.name))
      report({code: 'upload', message: `The artifact ${name} was not uploaded. ${outcome}`})
      return environment
    })
  }

  private async upload(environment: NamedEnvironment): Promise<EnvironmentResult['artifact']> {
    // Loaded late: the client alone takes longer to start than a usual run takes in all.
    const {default: client} = await import('@actions/artifact')
    const {options, workspace} = this.context
    const name = artifactName(options, environment.name)
    const files = environment.files.map(({write}) => write.absolute)
    // The client would crash the process on a file that it cannot read.
    for (const file of files) fs.accessSync(file, fs.constants.R_OK)
    if (options['overwrite-artifacts']) await deleteIfThere(client, name)

    const root = workspace.resolve(environment.directory)
    const {id} = await client.uploadArtifact(name, files, root, {retentionDays: options['retention-days']})
    if (id === undefined) throw new Error('The service gave the artifact no id.')
    const {GITHUB_SERVER_URL = 'https://github.com', GITHUB_REPOSITORY = '', GITHUB_RUN_ID = ''} = process.env
    return {name, id, url: `${GITHUB_SERVER_URL}/${GITHUB_REPOSITORY}/actions/runs/${GITHUB_RUN_ID}/artifacts/${id}`}
  }
}

async function deleteIfThere(client: ArtifactClient, name: string): Promise<void> {
  try {
    await client.deleteArtifact(name)
  } catch (error) {
    if (!(error instanceof Error && error.name === 'ArtifactNotFoundError')) throw error
  }
}

async function mapInParallel<T, R>(items: readonly T[], work: (item: T) => Promise<R>): Promise<R[]> {
  const results: R[] = []
  // The lanes share one iterator, so each takes the next item when it is free.
  const queue = items.entries()
  const lane = async (): Promise<void> => {
    for (const [index, item] of queue) results[index] = await work(item)
  }
  await Promise.all(Array.from({length: PARALLEL_UPLOADS}, lane))
  return results
}
