import {normalizeEncoding} from '@exodus/bytes/encoding-lite.js'

/** The names that Python, Ruby and Windows have for encodings of the WHATWG standard. */
const aliases: Record<string, string> = {
  cp932: 'shift_jis',
  cp936: 'gbk',
  cp949: 'euc-kr',
  cp950: 'big5',
  cp874: 'windows-874',
  eucjp: 'euc-jp',
  euckr: 'euc-kr',
  iso2022jp: 'iso-2022-jp',
  koi8u: 'koi8-u',
  maccyrillic: 'x-mac-cyrillic',
  macroman: 'macintosh',
  uhc: 'euc-kr',
  utf8sig: 'utf-8'
}

/** Get the standard name of an encoding, or nothing if it is unknown. */
export function encodingNamed(label: string): string | undefined {
  const bare = label.toLowerCase().replaceAll(/[-_ ]/g, '')
  const name = [label, label.replaceAll('_', '-'), bare]
    .map(normalizeEncoding)
    .find(Boolean)
  if (name === 'replacement') return
  return name ?? (Object.hasOwn(aliases, bare) ? aliases[bare] : undefined)
}
