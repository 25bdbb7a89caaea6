import {printable} from '../terminal.js'
import {reportStyle} from './style.js'

/** Markup that is safe, as against a string, which is text. */
export interface Html {
  markup: string
}

/** Write one page that needs no other file, script or font. */
export function reportPage(title: string, body: Html): string {
  return html`<!doctype html>
    <html lang="en">
      <meta charset="utf-8" />
      <meta name="viewport" content="width=device-width, initial-scale=1" />
      <meta
        http-equiv="Content-Security-Policy"
        content="default-src 'none'; style-src 'unsafe-inline'"
      />
      <title>${title}</title>
      ${{markup: `<style>${reportStyle}</style>`}} ${body}
    </html>`.markup
}

/** Tell whether a text is a report with a title. */
export function isReport(title: string, text: string): boolean {
  return (
    /^<!doctype html>[^]{0,400}default-src 'none'[^]{0,100}<title>(.*?)</.exec(
      text
    )?.[1] === title
  )
}

/** Make a list that shows its first items, and unfolds the rest. */
export function foldedList(items: Html[], shown: number): Html {
  const list = (part: Html[]) =>
    html`<ul>
      ${part.map((item) => html`<li>${item}</li>`)}
    </ul>`
  const rest = items.slice(shown)

  return html`${list(items.slice(0, shown))}${
    rest.length > 0
      ? html`<details>
          <summary>${rest.length} more</summary>
          ${list(rest)}
        </details>`
      : ''
  }`
}

/** Fill a template, escaping every value that is not markup already. */
export function html(
  parts: TemplateStringsArray,
  ...values: Array<Html | Html[] | number | string>
): Html {
  const escaped = values.map((value) =>
    typeof value === 'object'
      ? [value]
          .flat()
          .map(({markup}) => markup)
          .join('')
      : printable(String(value)).replaceAll(
          /[&<>"']/g,
          (sign) => `&#${sign.charCodeAt(0)};`
        )
  )
  return {markup: String.raw({raw: parts}, ...escaped)}
}
