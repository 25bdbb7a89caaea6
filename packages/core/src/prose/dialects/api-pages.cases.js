const page = (html) => [
  `<main><h1>Tide</h1>${html}<p>Adds tides.</p></main>`,
  'Adds tides.',
  {format: 'html'}
]

export default [
  page(
    '<div class="type-signature">public final class Tide extends Wave</div>'
  ),
  page('<div class="stab deprecated">Deprecated since 1.2: use a wave.</div>'),
  page('<div class="api_stability">Stability: 2 - Stable.</div>')
]
