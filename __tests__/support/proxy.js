// A loopback proxy that sends everything, whatever host is asked for, to one port of this machine.
import http from 'node:http'
import net from 'node:net'

export async function startProxy(port) {
  const server = http.createServer((request, response) => {
    const {pathname, search} = new URL(request.url)
    const target = {host: '127.0.0.1', port, path: pathname + search, method: request.method, headers: request.headers}
    request.pipe(http.request(target, answer => answer.pipe(response.writeHead(answer.statusCode, answer.headers))))
  })
  server.on('connect', (request, client) => {
    const target = net.connect(port, '127.0.0.1', () => client.write('HTTP/1.1 200 OK\r\n\r\n'))
    client.on('error', () => target.destroy())
    target.on('error', () => client.destroy())
    client.pipe(target).pipe(client)
  })
  await new Promise(resolve => server.listen(0, '127.0.0.1', resolve))
  return {url: `http://127.0.0.1:${server.address().port}`, stop: () => server.close().closeAllConnections()}
}
