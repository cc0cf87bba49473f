import {isAzurePipelines} from '../hosts/azure-pipelines.js'

/** How to get more of the repository, in the words of the CI system that is running. */
export function checkoutWords(): {step: string; depth: string; filter: string} {
  return isAzurePipelines(process.env)
    ? {step: 'the checkout step', depth: 'fetchDepth', filter: 'fetchFilter'}
    : {step: 'actions/checkout', depth: 'fetch-depth', filter: 'filter'}
}

export function howToFetchHistory(): string {
  const {step, depth} = checkoutWords()
  return `Give ${step} ${depth}: 0.`
}
