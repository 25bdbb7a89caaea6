/** Signs of syntax that no reader of a page sees. */
const signs = [
  /\{[{%#:.]|[}%]\}|\{[\w-]+=|\{[a-z:]+\}\S/,
  /(?:^|\s):{2,}|:[a-z-]+[{[]|^[!?]> |^[:%#|] |^!!!|^\/\/\/|\)=$/,
  /\*\*|==\S|~~|%%|\]\(|\]\[|\[\^|\[\[|!\[/,
  /<\/?[A-Za-z][\w.]*(?:\s[^<>]*)?\/?>|\\[a-z]{3,}|&[a-z]+;/
]

/** Tell whether an answer, made with its backticks, has markup outside its code. */
export function leaksMarkup(text) {
  const prose = text.replaceAll(/(`+).*?\1/g, 'code')
  return prose.includes('`') || signs.some((sign) => sign.test(prose))
}
