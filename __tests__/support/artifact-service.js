// A loopback stand-in for GitHub's artifact service, as much of it as the real client needs.
import http from 'node:http'
import {buffer} from 'node:stream/consumers'
import {strFromU8, unzipSync} from 'fflate'
import {compareOrdinal} from '../../src/json/values/ordinal.js'

const BACKEND = {workflow_run_backend_id: 'run', workflow_job_run_backend_id: 'job'}

export class ArtifactService {
  /** By name: `{id, expiresAt, zip, isFinal}`. */
  artifacts = new Map()
  requests = 0
  /** Gets an operation and an artifact's name; may return a status to refuse with, or 'reset'. */
  chooseFailure = () => undefined
  #nextId = 100
  #server = http.createServer((request, response) => this.#serve(request, response))

  async start() {
    await new Promise(resolve => this.#server.listen(0, '127.0.0.1', resolve))
    this.origin = `http://127.0.0.1:${this.#server.address().port}`
    const claims = Buffer.from(JSON.stringify({scp: 'Actions.Results:run:job'})).toString('base64url')
    this.env = {ACTIONS_RESULTS_URL: this.origin, ACTIONS_RUNTIME_TOKEN: `e30.${claims}.unsigned`}
    return this
  }

  stop() {
    this.#server.closeAllConnections()
    return new Promise(resolve => this.#server.close(resolve))
  }

  finished() {
    return [...this.artifacts].flatMap(([name, {isFinal}]) => (isFinal ? [name] : [])).sort()
  }

  /** The artifact's files, by path. Sorted, because the client zips them in whichever order the disk answers. */
  open(name) {
    const entries = Object.entries(unzipSync(this.artifacts.get(name).zip)).sort(([a], [b]) => compareOrdinal(a, b))
    return Object.fromEntries(entries.map(([file, bytes]) => [file, strFromU8(bytes)]))
  }

  async #serve(request, response) {
    this.requests++
    const body = await buffer(request)
    const url = new URL(request.url, this.origin)
    const last = decodeURIComponent(url.pathname.split('/').at(-1))
    const message = request.method === 'POST' ? JSON.parse(body) : {name: last}
    const operation = request.method === 'POST' ? last : url.searchParams.get('comp')
    const fault = this.chooseFailure(operation, message.name)
    if (fault === 'reset') return request.socket.resetAndDestroy()
    const [status, answer] = fault ? [fault, {msg: 'refused'}] : this.#answer(operation, message, body)
    response.writeHead(status, answer && {'content-type': 'application/json'}).end(JSON.stringify(answer))
  }

  #answer(operation, {name, name_filter: filter, expires_at: expiresAt}, body) {
    const artifact = this.artifacts.get(name ?? filter)
    switch (operation) {
      case 'CreateArtifact':
        if (artifact) return [409, {msg: 'the name is taken'}]
        this.artifacts.set(name, {id: this.#nextId++, expiresAt})
        return [200, {ok: true, signed_upload_url: `${this.origin}/store/blobs/${encodeURIComponent(name)}?sig=hush`}]
      case 'block':
        artifact.zip = new Uint8Array(body)
        return [201]
      case 'blocklist':
        return [201]
      case 'FinalizeArtifact':
        artifact.isFinal = true
        return [200, {ok: true, artifact_id: String(artifact.id)}]
      case 'ListArtifacts':
        return [200, {artifacts: artifact ? [{...BACKEND, name: filter, database_id: String(artifact.id)}] : []}]
      case 'DeleteArtifact':
        this.artifacts.delete(name)
        return [200, {ok: true, artifact_id: String(artifact.id)}]
      default:
        return [404, {msg: `no operation ${operation}`}]
    }
  }
}
