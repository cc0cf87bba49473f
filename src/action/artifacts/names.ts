import type {Problem} from '../../diagnostics/problem.js'
import {quote} from '../../diagnostics/wording.js'
import type {Options} from '../../options/run-kind.js'

const MAX_ARTIFACTS = 500
const PLACEHOLDER = '{environment}'

export function artifactName(options: Options, environment: string): string {
  return options['artifact-name'].replaceAll(PLACEHOLDER, environment)
}

export function findNameProblem(options: Options, environments: number): Problem | undefined {
  const template = options['artifact-name']
  const refuse = (reason: string): Problem => ({code: 'input', message: `artifact-name ${quote(template)} ${reason}`})
  if (/[":<>|*?\\/\p{Cc}]|##\[/u.test(template)) {
    return refuse('has a character that GitHub refuses. Remove : < > | * ? \\ / and quotes.')
  }
  if (/\{\w*\}/.test(template.replaceAll(PLACEHOLDER, ''))) {
    return refuse(`has an unknown placeholder. Write ${PLACEHOLDER}.`)
  }
  if (environments > 1 && !template.includes(PLACEHOLDER)) {
    return refuse(`would give every environment the same name. Put ${PLACEHOLDER} in it.`)
  }
  if (environments <= MAX_ARTIFACTS) return undefined
  const problem = `A job can upload ${MAX_ARTIFACTS} artifacts, not ${environments}.`
  return {code: 'limit', message: `${problem} Split the environments over several jobs.`}
}
