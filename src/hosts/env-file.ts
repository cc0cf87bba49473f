import type {VariableHost} from './host.js'

const KUBECTL_NAME = /^(?!\.$|\.\.)[A-Za-z_.-][\w.-]{0,252}$/

/** As `docker run --env-file` and `kubectl create configmap --from-env-file` read it: no quotes, and no escapes. */
export const ENV_FILE: VariableHost = {
  extension: '.env',
  print: variables => variables.map(({name, value}) => `${name}=${value}\n`).join(''),
  read: text =>
    new Map(
      Array.from(text.matchAll(/^([^#=\r\n][^=\r\n]*)=([^\r\n]*)/gm), ([, name = '', value = '']) => [name, value])
    ),

  check({name, value, setting: {path}}, complain) {
    if (/\s|^#/.test(name)) {
      complain(
        'cannot-export',
        path,
        'has a space or a leading "#" in its key, which an env file cannot hold. Rename it.'
      )
    } else if (/[\r\n]/.test(value)) {
      complain(
        'cannot-export',
        path,
        'has a line break in its value, which an env file cannot hold. Put it on one line.'
      )
    } else if (!KUBECTL_NAME.test(name)) {
      complain(
        'wrong-for-host',
        path,
        'gets a name that makes kubectl refuse the file. Use only letters, digits, "_", "-" and ".".'
      )
    }
  }
}
