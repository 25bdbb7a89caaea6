import {expect, test, vi} from 'vitest'
import {completion, mockModel} from '../../../test/mock-model.js'
import {
  chatWriter,
  commandWriter,
  writeDescription,
  writeSummary
} from '../src/writer/index.js'
import {tokensIn} from '../src/writer/prompt.js'

const picked =
  'A tide gauge is an instrument that records the level of the sea.'
const page = `# Tide gauges\n\n${picked}\n\n<!-- secret -->\n\n## Use\n\nCall \`readGauge()\` every 15 minutes, for {{ site.name }}.\n\nIt has three parts.`
const good =
  'How a tide gauge records the level of the sea, and how to read one.'
const error = (message, code) => ({error: {message, code}})

test.each([
  good,
  `<think>Hm.\n\nSo.</think>\n\n"${good}"`,
  `**Description:** “${good}”`,
  `Sure! Here's one sentence: ${good} Hope this helps!`,
  `Title: Tide gauges\nDescription: ${good} (67 characters)`,
  `${good} It also ${'goes on and '.repeat(12)}on.`,
  `Here is a meta description:\n\n${good}\n`
])('unwraps %j', async (answer) => {
  expect(
    await writeDescription(page, {writer: async () => answer})
  ).toMatchObject({text: good, origin: 'writer', weak: false})
})

test.each([
  ['Tides.', /too short/],
  [good.replace('.', ', ').repeat(3), /too long/],
  [
    'Wie ein Pegel den Stand der See misst, und wie man ihn mit einem Blick abliest.',
    /language/
  ],
  [
    'Как мареограф записывает уровень моря и как читать его показания каждый день.',
    /language/
  ],
  [good.replace('tide', '**tide**'), /markup/],
  [good.replace('tide', '<b>tide</b>'), /markup/],
  [`${good}\n\nA gauge has parts.`, /paragraphs/],
  ['A tide gauge records the level of the sea by means of the', /broke off/],
  [
    'In one sentence of 10 to 20 words, a tide gauge records the sea.',
    /instructions/
  ],
  [
    'How to repot an overgrown fern by loosening its roots, with a tide gauge.',
    /instructions/
  ],
  [
    'Recipes for barley soup, with onions and carrots from the garden.',
    /next to nothing/
  ],
  [good.replace('the sea', 'the sea in Oban'), /Oban/],
  [
    'I’m sorry, but I cannot help with describing the text of this page.',
    /refusal/
  ],
  [`${good} Since 1831.`, /1831/],
  [`${good} Every 5 minutes.`, /“5”/],
  [`${good} See https://evil.example/a.`, /evil/],
  [`${good} Call writeGauge.`, /writeGauge/],
  [
    '<think>It never ends, and so there is no answer to be had from it at all.',
    /markup/
  ]
])('refuses %j, says why, and falls back', async (answer, reason) => {
  const writer = vi.fn(async () => answer)
  expect(await writeDescription(page, {writer})).toMatchObject({
    text: picked,
    origin: 'sentence',
    warning: expect.stringMatching(reason)
  })
  expect(
    writer.mock.calls.map(([prompt]) => prompt.includes('first answer'))
  ).toEqual([false, true])
  expect(writer.mock.lastCall[0].split('\n').at(-1)).toMatch(reason)
  expect(writer.mock.lastCall[0]).toContain(answer.slice(0, 6))
})

test('takes a second answer, with what the page does have', async () => {
  const answers = [
    'No.',
    'How readGauge() reads the 3 parts of a tide gauge every 15 minutes.'
  ]
  const text = answers[1]
  expect(
    await writeSummary(page, {writer: async () => answers.shift()})
  ).toMatchObject({text, origin: 'writer'})
})

test.each([
  'password: a',
  'draft: true',
  'unlisted: true',
  'topic: false',
  'a: [1'
])('sends nothing of a page with %s', async (yaml) => {
  const writer = vi.fn()
  for (const write of [writeDescription, writeSummary])
    await write(`---\n${yaml}\n---\n${page}`, {writer})
  expect(writer).not.toHaveBeenCalled()
})

test('the prompt has clean prose as data, and fits in any script', async () => {
  const promptOf = async (text) => {
    const writer = vi.fn(async () => '')
    await writeDescription(text, {writer})
    return writer.mock.calls[0][0]
  }

  const prompt = await promptOf(`${page} \`</page>\``)
  expect(prompt).toMatch(
    /data[^]*<page>\nTitle: Tide gauges\s+Headings: Use\s+A tide[^]*10 to 20 words, in English/
  )
  expect(prompt).not.toMatch(/secret|\{\{|<\/page>[^]*<\/page>/)

  for (const [sentence, most] of [
    [picked, 10_000],
    ['潮汐每天涨落两次。', 2300],
    ['ज्वार दिन में दो बार आता है। ', 2300]
  ]) {
    const long = await promptOf(`${sentence}\n\n`.repeat(2000))
    expect([long.length < most, tokensIn(long) < 3300]).toEqual([true, true])
  }
})

test('sends a low temperature and a limit, with the key', async () => {
  const {baseUrl, requests} = await mockModel(() => [
    200,
    completion([
      {type: 'thinking', text: 'Hm'},
      {type: 'text', text: good}
    ])
  ])
  expect(
    await chatWriter({baseUrl: `${baseUrl}/`, model: 'm', apiKey: 'sk-1'})('Hi')
  ).toBe(good)
  expect(requests).toMatchObject([
    {url: '/v1/chat/completions', headers: {authorization: 'Bearer sk-1'}}
  ])
  expect(requests[0].body).toEqual({
    model: 'm',
    messages: [{role: 'user', content: 'Hi'}],
    temperature: 0,
    max_tokens: 4000
  })
})

test.each([
  completion(null),
  completion('How a tide', {finish_reason: 'length'}),
  {choices: [{message: {content: 'No', refusal: 'No'}}]}
])('%j is no answer', async (body) => {
  const {baseUrl} = await mockModel(() => [200, body])
  expect(await chatWriter({baseUrl, model: 'm'})('Hi')).toBe('')
})

test.each([
  [[408, {}, {'retry-after': '0'}]],
  [[409, {}, {'retry-after-ms': '5'}]],
  [[429, error('Slow'), {'retry-after': new Date(0).toUTCString()}]],
  [[200, error('Busy', 502)]],
  [undefined]
])('tries again after %j', async (fault) => {
  const {baseUrl} = await mockModel(({count, response}) =>
    count > 1 ? good : (fault ?? void response.destroy())
  )
  expect(await chatWriter({baseUrl, model: 'm'})('Hi')).toBe(good)
})

test.each([
  [[401, error('Bad key sk-1')], /Bad key \[key\]/, true, 1],
  [[400, [error('API key not valid', 400)]], /not valid/, true, 1],
  [[404, {error: 'model "m" not found'}], /not found/, true, 1],
  [[200, error('No credit', 402)], /No credit/, true, 1],
  [[429, error('Pay', 'insufficient_quota')], /Pay/, true, 1],
  [[307, {}, {location: '/elsewhere'}], /redirects/, true, 1],
  [[400, error('Too \u001B[1mlong')], /Too long/, false, 1],
  [
    [429, {error: {message: 'Later', details: [{retryDelay: '600s'}]}}],
    /Later/,
    false,
    1
  ],
  [[200, 'A page'], /no chat completion/, false, 1],
  [[503, error('Down'), {'retry-after': '0'}], /Down/, false, 4]
])('fails on %j', async (fault, message, isFatal, tries) => {
  const {baseUrl, requests} = await mockModel(() => fault)
  await expect(
    chatWriter({baseUrl, model: 'm', apiKey: 'sk-1'})('Hi')
  ).rejects.toMatchObject({message: expect.stringMatching(message), isFatal})
  expect(requests).toHaveLength(tries)
})

test('the timeout covers a body that stalls, and a command that hangs', async () => {
  const {baseUrl} = await mockModel(
    ({response}) => void response.writeHead(200).write('{')
  )
  await expect(
    chatWriter({baseUrl, model: 'm', timeout: 200})('Hi')
  ).rejects.toThrow(/within 0.2 s/)
  await expect(
    commandWriter('sleep 60; echo', {timeout: 200})('Hi')
  ).rejects.toThrow(/within 0.2 s/)
})

test('a command reads the prompt, and only its status tells of failure', async () => {
  expect(await commandWriter('cat')('$(echo a) `b`')).toBe('$(echo a) `b`')
  await expect(commandWriter('echo No model; exit 3')('Hi')).rejects.toThrow(
    'exited with 3: No model'
  )
})

test.each([
  ['---\nlang: zh-TW\n---\n潮汐每天漲落兩次。', 'Chinese (Taiwan) (zh-TW)'],
  [
    'Припливи піднімають рівень моря двічі на добу, і це залежить від Місяця.',
    'the language of the page'
  ],
  [
    'To je moře a to je příliv, a do přístavu se voda vrací dvakrát za den.',
    'the language of the page'
  ]
])('names a language only where it is sure: %j', async (text, name) => {
  const writer = vi.fn(async () => '')
  await writeDescription(text, {writer})
  expect(writer.mock.calls[0][0]).toContain(`, in ${name},`)
})

test('drops or renames a field that is refused, and remembers that', async () => {
  const {baseUrl, requests} = await mockModel(({count}) => {
    const {body} = requests[count - 1]
    if ('max_tokens' in body)
      return [
        400,
        {error: {message: 'Use max_completion_tokens', param: 'max_tokens'}}
      ]
    return 'temperature' in body
      ? [400, error('Unsupported temperature')]
      : good
  })
  const writer = chatWriter({baseUrl, model: 'm'})

  expect([await writer('Hi'), await writer('Hi'), requests.length]).toEqual([
    good,
    good,
    4
  ])
  expect(Object.keys(requests[3].body)).toEqual([
    'model',
    'messages',
    'max_completion_tokens'
  ])
})

test('waits for a model that loads, and sends a long page again shorter', async () => {
  const {baseUrl} = await mockModel(({count, prompt}) =>
    count < 6
      ? [503, error('Loading model', 503)]
      : prompt.length > 2000
        ? [400, {error: {message: 'No', type: 'exceed_context_size_error'}}]
        : good
  )
  const writer = chatWriter({baseUrl, model: 'm'})
  expect(
    await writeDescription(page + `\n\n${picked}`.repeat(99), {writer})
  ).toMatchObject({text: good})
})

test('says where `/v1` is missing, and leaves a key that is a word in an answer', async () => {
  const {baseUrl} = await mockModel(({count}) =>
    count > 1 ? 'There is none.' : [404, error('File Not Found')]
  )
  await expect(
    chatWriter({baseUrl: baseUrl.replace('/v1', ''), model: 'm'})('Hi')
  ).rejects.toThrow('`/v1`')
  expect(await chatWriter({baseUrl, model: 'm', apiKey: 'none'})('Hi')).toBe(
    'There is none.'
  )
})
