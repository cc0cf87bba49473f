import {execFileSync} from 'node:child_process'
import fs from 'node:fs'
import path from 'node:path'

const usual = {services: 1, sections: 20, environments: 3, edits: 10}
const monorepo = {...usual, services: 100, environments: 10}

/** Each writes its files into a folder. One that has outputs to compare returns the path of one. */
export const JOBS = {
  usual: folder => writeServices(folder, usual),
  monorepo: folder => writeServices(folder, monorepo),
  shared(folder) {
    const sample = writeServices(folder, monorepo)
    for (const environment of range(monorepo.environments)) {
      const transform = service => `src/${service}/appsettings.Env${environment}.json`
      const shared = `settings/Env${environment}.json`
      fs.cpSync(path.join(folder, transform(0)), path.join(folder, shared))
      for (const service of range(monorepo.services)) save(folder, transform(service), {$extends: `/${shared}`})
    }
    return sample
  },
  variables: folder => writeServices(folder, monorepo),
  large: folder => writeServices(folder, {services: 1, sections: 5000, environments: 10, edits: 1000}),
  tenfold: folder => writeServices(folder, {services: 1, sections: 50_000, environments: 10, edits: 10_000}),
  crowded(folder) {
    for (const index of range(10_000)) fs.mkdirSync(path.join(folder, `src/0/node_modules/${index}`), {recursive: true})
    return writeServices(folder, usual)
  },
  compared(folder) {
    const sample = writeServices(folder, monorepo)
    commit(folder)
    save(folder, 'src/0/appsettings.Env0.json', {})
    return sample
  },
  'new section'(folder) {
    writeTenants(folder, 10)
    commit(folder)
    const Routes = createSections(20_000, index => ({Address: `https://route${index}.example.com`, Enabled: true}))
    save(folder, 'src/0/appsettings.json', {Tenant: '', Routes})
  },
  '800 sections': folder => splitSection(folder, 800),
  '8,000 sections': folder => splitSection(folder, 8000),
  '500 tenants': folder => writeTenants(folder, 500),
  '5,000 tenants': folder => writeTenants(folder, 5000),
  '300 moved': folder => writeMovedTransforms(folder, 300),
  '3,000 moved': folder => writeMovedTransforms(folder, 3000)
}

const range = length => Array.from({length}, (_, index) => index)
const createSections = (count, make) => Object.fromEntries(range(count).map(index => [`Section${index}`, make(index)]))

function save(folder, name, value) {
  fs.mkdirSync(path.dirname(path.join(folder, name)), {recursive: true})
  fs.writeFileSync(path.join(folder, name), JSON.stringify(value, undefined, 2))
}

function commit(folder) {
  const git = (...args) =>
    execFileSync('git', ['-c', 'user.name=bench', '-c', 'user.email=bench@example.com', ...args], {cwd: folder})
  git('init', '-q')
  git('add', '.')
  git('commit', '-qm', 'before')
}

function splitSection(folder, count) {
  save(folder, 'src/0/appsettings.json', {All: Object.fromEntries(range(count).map(index => [`Key${index}`, index]))})
  commit(folder)
  save(
    folder,
    'src/0/appsettings.json',
    createSections(count, index => ({[`Key${index}`]: index}))
  )
}

function writeTenants(folder, count) {
  save(folder, 'src/0/appsettings.json', {Tenant: ''})
  for (const index of range(count)) save(folder, `src/0/appsettings.tenant${index}.json`, {Tenant: `${index}`})
}

/** Each transform is in transform-directory, and a copy of it is still beside the base. */
function writeMovedTransforms(folder, count) {
  save(folder, 'src/0/appsettings.json', {Tenant: ''})
  for (const index of range(count)) {
    for (const place of ['src', 'deploy']) {
      save(folder, `${place}/0/appsettings.tenant${index}.json`, {'REPLACE|Tenant': `${index}`})
    }
  }
}

/**
 * The same edits twice: as transforms for this tool, and as plain overlays for the others. A section is about 200
 * bytes.
 */
function writeServices(folder, {services, sections, environments, edits}) {
  const base = createSections(sections, index => ({
    Address: `https://dev.example.com/v1/things/${index}`,
    Enabled: index % 2 === 0,
    Weight: index,
    Regions: ['north', 'west'],
    Limits: {Burst: 20}
  }))
  const outputs = []
  for (const service of range(services)) {
    save(folder, `src/${service}/appsettings.json`, base)
    for (const environment of range(environments)) {
      const withKey = key => createSections(edits, index => ({[key]: `https://env${environment}.example.com/${index}`}))
      const overlay = `overlays/${service}-${environment}.json`
      save(folder, `src/${service}/appsettings.Env${environment}.json`, withKey('REPLACE|Address'))
      save(folder, overlay, withKey('Address'))
      outputs.push([`src/${service}/appsettings.json`, overlay, `out/Env${environment}/${service}/appsettings.json`])
    }
  }
  fs.writeFileSync(path.join(folder, 'outputs.tsv'), outputs.map(columns => `${columns.join('\t')}\n`).join(''))
  return outputs.at(-1).at(-1)
}
