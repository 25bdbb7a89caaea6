import {expect, test} from 'vitest'
import {folderWith, topic} from '../../../test/run.js'

const page = (yaml = 'a: 1') =>
  `---\n${yaml}\n---\n\nTide gauges record the height of the sea in each harbour.\n`

/** Files named `shown` are listed and written to, those named `own` have their author's description, and no other is listed. */
const sites = {
  Hugo: {
    'hugo.toml':
      'disableLanguages = ["fr"]\n[params]\ndescription = "Mine."\n[[cascade]]\ndraft = true\n[cascade._target]\npath = "/hidden/**"',
    'config/production/hugo.toml': 'ignoreFiles = ["(?i)SECRET"]',
    'content/_index.md': page(),
    'content/shown.md': page('date: 2001-01-01'),
    'content/shown.fr.md': page(),
    'content/secret.md': page(),
    'content/hidden/deep/a.md': page(),
    'content/future.md': '+++\ndate = 2099-01-01T00:00:00Z\n+++\n\nSoon.',
    'content/link.md': page('_build: {render: link}'),
    'content/parts/_index.md': page('cascade: [{build: {render: never}}]'),
    'content/parts/a.md': page(),
    'content/wip/_index.md': page('draft: true'),
    'content/wip/deep/a.md': page(),
    'content/own.md': page('summary: Mine.'),
    'content/own/_index.md': page('cascade: {description: Mine.}'),
    'content/own/a.md': page()
  },
  'Hugo with mounts': {
    'hugo.yaml':
      'module:\n  mounts:\n    - {source: pages, target: content, excludeFiles: ["old/*", "**.tmp.md"]}',
    'content/a.md': page(),
    'pages/shown.md': page(),
    'pages/old/a.md': page(),
    'pages/a/b.tmp.md': page()
  },
  Jekyll: {
    '_config.yml':
      'description: Mine.\nexclude: [private, "*.tmp.md"]\ndefaults:\n  - {scope: {path: wip}, values: {published: false}}\n  - {scope: {path: "", type: posts}, values: {description: Mine.}}',
    'index.md': page(),
    'shown.md': page(),
    'private-notes.md': page(),
    'a/b.tmp.md': page(),
    'wip/a.md': page(),
    'lost.md': page('permalink: /404.html'),
    'quiet.md': page('robots: noindex, follow'),
    '_posts/2099-01-01-a.md': page(),
    '_posts/2001-01-01-own.md': page(),
    'lib/site_template/_config.yml': '',
    'lib/site_template/a.md': page()
  },
  MkDocs: {
    'mkdocs.yml':
      'site_description: Mine.\ndraft_docs: |\n  wip/\nexclude_docs: "*.tmp.md"',
    'docs/index.md': page(),
    'docs/shown.md': page(),
    'docs/wip/a.md': page(),
    'docs/a.tmp.md': page()
  }
}

test.each(Object.entries(sites))(
  '%s lists only what it publishes, and keeps its author’s words',
  (_, files) => {
    const cwd = folderWith(files)
    const listed = JSON.parse(
      topic(['site', '.', '--json'], {cwd}).stdout
    ).pages.filter(({unlisted}) => !unlisted)
    const written = topic(['--check', '.'], {cwd}).stdout.match(/^\S+/gm)
    const shown = Object.keys(files).filter((name) => name.endsWith('shown.md'))
    const own = Object.keys(files).filter((name) =>
      /\bown\b|^(?:\w+\/)?_?index/.test(name)
    )

    expect(listed.map(({id}) => id).sort()).toEqual([...shown, ...own].sort())
    expect(
      listed
        .filter(({description}) => description === 'Mine.')
        .map(({id}) => id)
        .sort()
    ).toEqual(own.sort())
    expect(written).toEqual(expect.arrayContaining(shown))
    expect(
      written.filter((name) => own.includes(name) || /^lib\/|tmp/.test(name))
    ).toEqual([])
  }
)

test('says what it keeps out of its lists', () => {
  const cwd = folderWith({
    'a.md': page(),
    'b.md': page('expiryDate: 2001-01-01')
  })
  expect(topic(['site', '.'], {cwd}).stderr).toBe(
    'Kept out of all lists 1 page: 1 expired\n'
  )
})

test('--write leaves front matter inside template tags, and writes no control character', () => {
  const cwd = folderWith({
    'a.md': `{% if a %}\n${page()}{% endif %}`,
    'b.md':
      'Tide \u001B[1mgauges\u0007 record the height of the sea in each harbour.'
  })
  expect(topic(['--write', '.'], {cwd})).toMatchObject({
    stdout: 'b.md\tTide gauges record the height of the sea in each harbour.\n',
    stderr: expect.stringMatching(/^a.md: .*metadata/)
  })
})
