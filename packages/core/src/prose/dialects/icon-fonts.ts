import type {Dialect} from './engine/dialect.js'

/** Fonts that draw a word such as `schedule` as a picture. */
export const iconFonts: Dialect = {
  classes: {
    hidden:
      'material-(?:icons|symbols)(?:-\\w+)*|google-(?:symbols|material-icons)|mat-icon|md-icon'
  }
}
