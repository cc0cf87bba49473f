import type {HashManifest} from './host.js'

export const BLAZOR: HashManifest = {
  fileName: 'service-worker-assets.js',
  mayBeAbove: false,
  algorithm: 'sha256',
  encoding: 'base64',
  entryFor: file => `"${file}"`,
  fix: 'Exclude the file in service-worker.js.'
}
