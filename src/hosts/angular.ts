import type {HashManifest} from './host.js'

export const ANGULAR: HashManifest = {
  fileName: 'ngsw.json',
  mayBeAbove: true,
  algorithm: 'sha1',
  encoding: 'hex',
  entryFor: file => `/${file}":`,
  fix: 'Run ngsw-config again after this step.'
}
