const tag = String.raw`([a-z]{2,3})(?:[-_](?:[a-z]{2}|[a-z]{4}|\d{3})){0,2}`

/** A folder or a suffix that may name a language, as in `fr/a.md` and `a.pt-br.md`. */
const inPath = new RegExp(String.raw`(?<=^|/)${tag}/|\.${tag}(?=\.\w+$)`, 'gi')

const known = new Map<string, boolean>()

/** Get the path that a page shares with its translations. */
export function withoutLanguage(path: string): string {
  return path.replaceAll(inPath, (part, folder?: string, suffix?: string) =>
    isLanguage(folder ?? suffix!) ? '' : part
  )
}

/** Most words of three letters are the code of some language, so those count only where sites are written in it. */
function isLanguage(code: string): boolean {
  if (!known.has(code)) {
    known.set(
      code,
      code.length === 2
        ? Boolean(
            new Intl.DisplayNames('en', {
              type: 'language',
              fallback: 'none'
            }).of(code)
          )
        : Intl.DateTimeFormat.supportedLocalesOf(code)[0] === code
    )
  }

  return known.get(code)!
}
