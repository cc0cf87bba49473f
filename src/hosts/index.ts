import {ANGULAR} from './angular.js'
import {APP_SERVICE} from './app-service.js'
import {BLAZOR} from './blazor.js'
import {ENV_FILE} from './env-file.js'
import type {ManifestFormat} from './hash-manifest.js'
import type {VariableHost} from './host.js'
import {STATIC_ASSETS} from './static-assets.js'

/** Each host, by the value of `format` that selects it. */
export const VARIABLE_HOSTS: ReadonlyMap<string, VariableHost> = new Map([
  ['env', ENV_FILE],
  ['app-service', APP_SERVICE]
])

/** In the order of updating: an endpoints file also lists the manifests of service workers. */
export const MANIFEST_FORMATS: readonly ManifestFormat[] = [BLAZOR, ANGULAR, STATIC_ASSETS]
