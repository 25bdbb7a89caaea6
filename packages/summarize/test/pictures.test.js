import {once} from 'node:events'
import http from 'node:http'
import zlib from 'node:zlib'
import {afterAll, expect, test} from 'vitest'
import {summarize} from '../src/index.js'

const svg =
  '<svg xmlns="http://www.w3.org/2000/svg" width="640" height="480"></svg>'

/** A JPEG of 640 by 480, which EXIF turns on its side. */
const turned = Buffer.from(
  'ffd8ffe10022457869660000' +
    '4d4d002a00000008' +
    '0001' +
    '011200030000000100060000' +
    '00000000' +
    'ffc000110801e0028003012200021101031101',
  'hex'
)
const asked = []

const routes = {
  '/in/a.svg': () => [200, {}, `<?xml version="1.0"?>\n${svg}`],
  '/gzip': () => [200, {'content-encoding': 'gzip'}, zlib.gzipSync(svg)],
  '/br': () => [200, {'content-encoding': 'br'}, zlib.brotliCompressSync(svg)],
  '/moved': () => [302, {location: Buffer.from('/é.svg').toString('latin1')}],
  '/%C3%A9.svg': () => [200, {}, svg],
  '/page': () => [200, {}, `<!doctype html><body>${svg}`],
  '/turned': () => [200, {}, turned],
  '/iframely'({searchParams}) {
    const name = new URL(searchParams.get('url')).pathname
    const isFirst = !asked.some(([each]) => each === name)
    asked.push([name, searchParams.get('api_key')])
    if (isFirst && name !== '/calm')
      return [429, {'retry-after': name === '/soon' ? '1' : '3600'}]
    return [
      200,
      {},
      JSON.stringify({
        links: {thumbnail: [{href: `${origin}/gone`}, {href: `${origin}/gzip`}]}
      })
    ]
  }
}

const server = http.createServer((incoming, response) => {
  const url = new URL(incoming.url, origin)
  const [status, headers, body] = routes[url.pathname]?.(url) ?? [404]
  response.writeHead(status, headers).end(body)
})
await once(server.listen(0, '127.0.0.1'), 'listening')
const origin = `http://127.0.0.1:${server.address().port}`
afterAll(() => server.close().closeAllConnections())

async function pictureOf(html, iframely = false) {
  const {topItems, warnings} = await summarize({
    html,
    iframely,
    baseUrl: origin,
    media: true,
    allowPrivateAddresses: true
  })
  const {height, url, width} = topItems[0].media ?? {}
  return warnings?.[0] ?? `${url.replace(origin, '')} ${width}×${height}`
}

test.each([
  ['<img src="/gzip">', '/gzip 640×480'],
  ['<img src="/br">', '/br 640×480'],
  ['<img src="/moved">', '/moved 640×480'],
  ['<img src="/turned">', '/turned 480×640'],
  ['<img src="/page">', expect.stringContaining('not a picture')],
  ['<base href="/in/"><img src="a.svg">', '/in/a.svg 640×480'],
  [
    '<img src="/gone" width="100" height="75" srcset="/gone 100w, /in/a.svg?w=1,2 640w,/page 320w">',
    '/in/a.svg?w=1,2 640×480'
  ]
])('measures %s', async (image, expected) => {
  expect(await pictureOf(`${image}<p>Boats rest here.</p>`)).toEqual(expected)
})

test('sends `api_key`, passes a thumbnail that is gone, waits where it can, and remembers no 429', async () => {
  const linking = (name) =>
    pictureOf(
      `<p>The <a href="https://site.example/${name}">ferry</a> sails.</p>`,
      {baseUrl: origin, api_key: 'key'}
    )

  expect(await linking('calm')).toBe('/gzip 640×480')
  expect(await linking('soon')).toBe('/gzip 640×480')
  expect(await linking('late')).toContain('429')
  expect(await linking('late')).toBe('/gzip 640×480')
  expect(asked.map(String)).toEqual([
    '/calm,key',
    '/soon,key',
    '/soon,key',
    '/late,key',
    '/late,key'
  ])
})
