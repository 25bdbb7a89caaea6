import dns from 'node:dns'
import {once} from 'node:events'
import http from 'node:http'
import {afterAll, beforeEach, expect, test, vi} from 'vitest'
import {summarize} from '../src/index.js'
import {isPublicAddress, objectionTo} from '../src/media/address.js'
import {request} from '../src/media/request.js'

const apiKey = 'secret-key'
const picture = {
  href: '//cdn.example/a.gif',
  rel: ['image'],
  type: 'image/gif',
  media: {width: 800, height: 600}
}
const meta = {title: 'Ferries', description: 'Ferries wait for the tide. More.'}
const replies = {
  byRel: [
    200,
    {meta, links: {icon: [{href: 'x', rel: ['icon']}], image: [picture]}}
  ],
  bare: [200, {meta, links: {image: picture}}],
  flat: [200, {links: [{rel: ['player']}, picture]}],
  cloudError: [200, {status: '404', error: `No ${apiKey}`}],
  ownError: [403, {error: {source: 'iframely', code: 403, message: apiKey}}],
  fault: [502, 'Bad gateway'],
  junk: [200, null]
}

let seen = []
let open = 0
let mostOpen = 0

function png(width, height) {
  const bytes = Buffer.from(
    '89504e470d0a1a0a0000000d49484452' + '00'.repeat(17),
    'hex'
  )
  bytes.writeUInt32BE(width, 16)
  bytes.writeUInt32BE(height, 20)
  return bytes
}

const server = http.createServer((incoming, response) => {
  const url = new URL(incoming.url, origin)
  seen.push(url)

  if (url.pathname === '/iframely') {
    const [status, body] = replies[
      new URL(url.searchParams.get('url')).pathname.slice(1)
    ] ?? [200, {}]
    mostOpen = Math.max(mostOpen, ++open)
    setTimeout(() => {
      open--
      response.writeHead(status).end(JSON.stringify(body))
    }, 20)
  } else if (url.pathname === '/redirect') {
    response
      .writeHead(302, {location: url.searchParams.get('to') ?? url.href})
      .end()
  } else if (url.pathname === '/endless') {
    response.write(Buffer.alloc(1 << 20, 1))
  } else if (url.pathname !== '/silent') {
    response.end(url.pathname === '/small.png' ? png(100, 100) : png(640, 480))
  }
})

await once(server.listen(0, '127.0.0.1'), 'listening')
const {port} = server.address()
const origin = `http://127.0.0.1:${port}`
const local = {media: true, iframely: false, allowPrivateAddresses: true}
const iframely = {baseUrl: origin, apiKey}
const linking = (name) => ({
  markdown: `The [ferry](https://site.example/${name}) sails at noon.`,
  media: true,
  iframely
})
const showing = (path) => ({
  markdown: `Boats rest here.\n\n![Boats](${origin}${path})`
})

beforeEach(() => void (seen = []))
afterAll(() => server.close().closeAllConnections())

test('touches no network unless asked', async () => {
  await summarize({
    ...showing('/a.png'),
    iframely,
    allowPrivateAddresses: true,
    detailed: true
  })
  expect(seen).toEqual([])
})

test('matches pictures to sentences, fetching only those of unknown size', async () => {
  const html = `<p>Boats rest in the harbour.</p><p>Gulls circle the lighthouse.</p>
    <img alt="Gulls at the lighthouse" src="/redirect?to=/a.png"><img alt="Harbour boats" src="b.jpg" width="500" height="400">
    <img alt="Boats" src="small.png"><img alt="Boats" src="c.png" width="10"><img src="javascript:a" width="900" height="900">`
  const {topItems, warnings} = await summarize({
    html,
    baseUrl: origin,
    ...local
  })

  expect(topItems.map(({media}) => media)).toEqual([
    {
      type: 'image',
      url: `${origin}/b.jpg`,
      width: 500,
      height: 400,
      embedded: true,
      title: 'Harbour boats'
    },
    expect.objectContaining({
      title: 'Gulls at the lighthouse',
      width: 640,
      height: 480
    })
  ])
  expect(seen.map(({pathname}) => pathname).sort()).toEqual([
    '/a.png',
    '/redirect',
    '/small.png'
  ])
  expect(warnings).toBeUndefined()
})

test.each([
  ['/silent', /no answer in 500 ms/],
  ['/endless', /not a picture/],
  ['/redirect', /too many redirects/],
  ['/redirect?to=file:///a.png', /not an http/]
])('warns of a picture at %s', async (path, message) => {
  const summary = await summarize({...showing(path), ...local, timeout: 500})
  expect(summary).toMatchObject({
    extractive: ['Boats rest here.'],
    warnings: [expect.stringMatching(message)]
  })
})

test('refuses a private address: as written, by a name, and after a redirect', async () => {
  const {warnings} = await summarize({
    ...showing('/a.png'),
    media: true,
    iframely: false
  })
  expect(warnings[0]).toContain('allowPrivateAddresses')

  const bounds = {allowPrivateAddresses: false, timeout: 5000, maxBytes: 99}
  const lookup = vi
    .spyOn(dns, 'lookup')
    .mockImplementation((_, __, done) =>
      done(null, [{address: '127.0.0.1', family: 4}])
    )
  await expect(
    request(new URL(`http://site.example:${port}/a.png`), bounds)
  ).rejects.toThrow(/private/)
  lookup.mockRestore()
  expect(seen).toEqual([])

  const redirect = new URL(
    `${origin}/redirect?to=http://localhost:${port}/a.png`
  )
  await expect(request(redirect, {...bounds, trusted: true})).rejects.toThrow(
    /private/
  )
  expect(seen).toHaveLength(1)
})

test('tells public addresses from the rest', () => {
  const others =
    '127.0.0.1 10.0.0.1 172.16.0.1 192.168.0.1 169.254.0.1 100.64.0.1 0.0.0.0 224.0.0.1 :: ::1 fe80::1 fd00::1 ::ffff:10.0.0.1 ::a00:1 64:ff9b::a00:1 2002:a00:1:: x'
  expect(others.split(' ').filter(isPublicAddress)).toEqual([])
  expect(['93.184.216.34', '2606:2800::1'].every(isPublicAddress)).toBe(true)

  const urls = [
    'http://2130706433',
    'http://0x7f.1',
    'http://[::1]',
    'http://localhost.',
    'ftp://a.example',
    'https://a.example'
  ]
  expect(urls.filter((url) => !objectionTo(new URL(url), false))).toEqual([
    'https://a.example'
  ])
})

test.each(['byRel', 'bare', 'flat'])(
  'reads previews whose links are %s',
  async (name) => {
    const {extractive, topItems} = await summarize(linking(name))
    expect(topItems.flatMap(({media}) => media ?? [])).toMatchObject([
      {type: 'gif', url: 'https://cdn.example/a.gif', embedded: false}
    ])
    expect(extractive.includes('Ferries wait for the tide.')).toBe(
      name !== 'flat'
    )
    expect(seen[0].searchParams.get('api_key')).toBe(apiKey)
  }
)

test.each([
  ['cloudError', /404/, 1],
  ['ownError', /403/, 1],
  ['fault', /502/, 2],
  ['junk', /not a JSON object/, 2]
])(
  'warns of %s without the key, and asks again only after a fault',
  async (name, message, requests) => {
    await summarize(linking(name))
    const summary = await summarize(linking(name))
    expect(summary).toMatchObject({
      extractive: ['The ferry sails at noon.'],
      warnings: [expect.stringMatching(message)]
    })
    expect(JSON.stringify(summary)).not.toContain(apiKey)
    expect(seen).toHaveLength(requests)
  }
)

test('resolves at most 20 links, 8 at a time', async () => {
  const markdown = Array.from(
    {length: 30},
    (_, n) => `Look at [this](https://site.example/${n}) now.`
  ).join(' ')
  await summarize({markdown, media: true, iframely})
  expect(seen).toHaveLength(20)
  expect(mostOpen).toBeLessThanOrEqual(8)
})
