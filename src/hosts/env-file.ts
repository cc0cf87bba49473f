import type {VariableHost} from './host.js'

const KUBECTL_NAME = /^(?!\.$|\.\.)[A-Za-z_.-][\w.-]{0,252}$/
const MAX_LINE_BYTES = 64 * 1024

/** As `docker run --env-file` and `kubectl create configmap --from-env-file` read it: no quotes, and no escapes. */
export const ENV_FILE: VariableHost = {
  extension: '.env',
  print: variables => variables.map(({name, value}) => `${name}=${value}\n`).join(''),
  read: text =>
    new Map(
      Array.from(text.matchAll(/^([^#=\r\n][^=\r\n]*)=([^\r\n]*)/gm), ([, name = '', value = '']) => [name, value])
    ),

  check({name, value, path}, reportSetting) {
    if (/\s|^#/.test(name)) reportSetting('cannot-export', path, 'has a space or a leading "#" in its key. Rename it.')
    else if (/[\r\n]/.test(value)) {
      reportSetting('cannot-export', path, 'has a line break in its value. Put it on one line.')
    } else if (!KUBECTL_NAME.test(name)) {
      reportSetting('wrong-for-host', path, 'gets a name that kubectl refuses. Rename it.')
    } else if (Buffer.byteLength(`${name}=${value}`) >= MAX_LINE_BYTES) {
      const problem = 'makes a line of 64 KiB or more, after which kubectl drops the remaining keys.'
      reportSetting('wrong-for-host', path, `${problem} Move the value to a file of its own.`)
    }
  }
}
