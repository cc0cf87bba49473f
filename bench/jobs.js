import {execFileSync} from 'node:child_process'
import fs from 'node:fs'
import path from 'node:path'

const usual = {services: 1, sections: 20, environments: 3, edits: 10}

/** A section is about 200 bytes. Each edit replaces one value. */
export const JOBS = {
  usual,
  monorepo: {...usual, services: 100, environments: 10},
  compared: {...usual, services: 100, environments: 10, isCommitted: true},
  large: {services: 1, sections: 5000, environments: 10, edits: 1000},
  tenfold: {services: 1, sections: 50_000, environments: 10, edits: 10_000},
  crowded: {...usual, packages: 10_000}
}

const range = length => Array.from({length}, (_, index) => index)
const sectionsOf = (count, make) => Object.fromEntries(range(count).map(index => [`Section${index}`, make(index)]))

/** Writes the same edits twice: as transforms for this tool, and as plain overlays for the others. */
export function writeJob(folder, {services, sections, environments, edits, packages = 0, isCommitted = false}) {
  const save = (name, value) => {
    fs.mkdirSync(path.dirname(path.join(folder, name)), {recursive: true})
    fs.writeFileSync(path.join(folder, name), JSON.stringify(value, undefined, 2))
  }
  const base = sectionsOf(sections, index => ({
    Address: `https://dev.example.com/v1/things/${index}`,
    Enabled: index % 2 === 0,
    Weight: index,
    Regions: ['north', 'west'],
    Limits: {Burst: 20}
  }))
  const outputs = []
  for (const service of range(services)) {
    save(`src/${service}/appsettings.json`, base)
    for (const environment of range(environments)) {
      const withKey = key => sectionsOf(edits, index => ({[key]: `https://env${environment}.example.com/${index}`}))
      const overlay = `overlays/${service}-${environment}.json`
      save(`src/${service}/appsettings.Env${environment}.json`, withKey('REPLACE|Address'))
      save(overlay, withKey('Address'))
      outputs.push([`src/${service}/appsettings.json`, overlay, `out/Env${environment}/${service}/appsettings.json`])
    }
  }
  for (const index of range(packages)) fs.mkdirSync(path.join(folder, `src/0/node_modules/${index}`), {recursive: true})
  fs.writeFileSync(path.join(folder, 'outputs.tsv'), outputs.map(columns => `${columns.join('\t')}\n`).join(''))
  if (isCommitted) {
    const git = (...args) =>
      execFileSync('git', ['-c', 'user.name=bench', '-c', 'user.email=bench@example.com', ...args], {cwd: folder})
    for (const args of [
      ['init', '-q'],
      ['add', 'src'],
      ['commit', '-qm', 'before']
    ]) {
      git(...args)
    }
    save('src/0/appsettings.Env0.json', {})
  }
  return outputs.map(([, , output]) => output)
}
