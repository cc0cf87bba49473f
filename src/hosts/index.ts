import {ANGULAR} from './angular.js'
import {APP_SERVICE} from './app-service.js'
import {BLAZOR} from './blazor.js'
import {ENV_FILE} from './env-file.js'
import type {HashManifest, VariableHost} from './host.js'

/** Each host, by the value of `format` that selects it. */
export const VARIABLE_HOSTS: ReadonlyMap<string, VariableHost> = new Map([
  ['env', ENV_FILE],
  ['app-service', APP_SERVICE]
])

export const HASH_MANIFESTS: readonly HashManifest[] = [BLAZOR, ANGULAR]
