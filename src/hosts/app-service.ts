import type {EnvironmentVariable, VariableHost} from './host.js'

/** As `az webapp config appsettings set --settings @file` reads it. */
export const APP_SERVICE: VariableHost = {
  extension: '.app-service.json',
  // With "slotSetting": false, az would take a setting off the sticky list, and the next swap would move it.
  print: (variables, indent) => JSON.stringify(variables, ['name', 'value'], indent) + '\n',
  read: text => new Map((JSON.parse(text) as EnvironmentVariable[]).map(({name, value}) => [name, value])),

  check({name, inFile, path}, reportSetting) {
    // A setting that keeps the base's value still gets it from the deployed file.
    if (inFile === 'same' || !/\W/.test(name)) return
    const problem = 'gets a name that App Service on Linux alters, so the value would not reach it.'
    const fix = inFile === 'no file' ? 'Use only letters, digits and "_" in its name.' : 'Deploy it in the JSON file.'
    reportSetting('wrong-for-host', path, `${problem} ${fix}`)
  }
}
