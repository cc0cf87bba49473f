import fs from 'node:fs'
import type {ArtifactClient} from '@actions/artifact'
import type {Report} from '../../diagnostics/problem.js'
import {quote} from '../../diagnostics/wording.js'
import type {Workspace} from '../../pipeline/files/workspace.js'
import type {Options} from '../../pipeline/options/table.js'
import type {Artifact, EnvironmentResult} from '../../pipeline/result.js'
import type {Publisher} from '../../pipeline/run.js'
import {explainUploadFailure, findUploadObstacle} from './failures.js'
import {artifactName, findNameProblem} from './names.js'

const PARALLEL_UPLOADS = 4

/** Uploads one artifact for each environment. A failure of one does not stop the others. */
export class ArtifactPublisher implements Publisher {
  constructor(
    private readonly options: Options,
    private readonly workspace: Workspace
  ) {}

  check(environments: readonly EnvironmentResult[], report: Report): void {
    const problem = findNameProblem(this.options, environments.length)
    if (problem) report(problem)
    const message =
      'The artifact would hold a value from set or variables, and whoever can read the repository can download it. ' +
      'If that value is a secret, fill it in the deploy job instead.'
    for (const {name, files} of environments) {
      for (const {base, secrets} of files) {
        if (secrets.isAnyLeft) report({code: 'secret-in-artifact', message, file: base, environment: name})
      }
    }
  }

  async publish(environments: readonly EnvironmentResult[], report: Report): Promise<EnvironmentResult[]> {
    const obstacle = findUploadObstacle(process.env)
    if (obstacle) {
      report({code: 'upload', message: obstacle})
      return [...environments]
    }
    // Loaded late: the client alone takes longer to start than a usual run takes in all.
    const {default: client} = await import('@actions/artifact')
    const outcomes = await mapInParallel(environments, environment =>
      this.upload(client, environment).catch(explainUploadFailure)
    )
    return environments.map((environment, index) => {
      const outcome = outcomes[index]
      if (typeof outcome !== 'string') return {...environment, artifact: outcome}
      report({
        code: 'upload',
        message: `The artifact ${quote(artifactName(this.options, environment.name))} was not uploaded. ${outcome}`
      })
      return environment
    })
  }

  private async upload(client: ArtifactClient, environment: EnvironmentResult): Promise<Artifact> {
    const name = artifactName(this.options, environment.name)
    const files = environment.files.map(file => this.workspace.resolve(file.output))
    // The client would crash the process on a file that it cannot read.
    for (const file of files) fs.accessSync(file, fs.constants.R_OK)
    if (this.options['overwrite-artifacts']) await deleteIfThere(client, name)

    const root = this.workspace.resolve(environment.directory)
    const {id} = await client.uploadArtifact(name, files, root, {retentionDays: this.options['retention-days']})
    if (id === undefined) throw new Error('The service gave the artifact no id.')
    const {
      GITHUB_SERVER_URL: server = 'https://github.com',
      GITHUB_REPOSITORY: repository = '',
      GITHUB_RUN_ID: run = ''
    } = process.env
    return {name, id, url: `${server}/${repository}/actions/runs/${run}/artifacts/${id}`}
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
