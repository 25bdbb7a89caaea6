import type {Dialect} from './engine/dialect.js'

/** The HTML that Word, Google Docs and Notion export. */
export const wordProcessors: Dialect = {
  footnotes: String.raw`_(?:ftn|edn|msocom)|(?:cmnt|ftnt)\d|sdfootnote`,
  classes: {
    hidden:
      'Mso(?:Header|Footer|Toc\\w+|Comment\\w+|(?:Foot|End)note\\w+)|msoDel|msocomtxt|page-header-icon|table_of_contents',
    title: 'MsoTitle\\w*|page-title',
    label: 'MsoSubtitle|MsoDate|properties',
    caption: 'MsoCaption',
    listItem: 'MsoList\\w*'
  }
}
