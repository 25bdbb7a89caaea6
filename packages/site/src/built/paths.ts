const end = String.raw`(?:/index)?\.html?$`

/** A further page of a list, as in `page/2/`, `index2.html` and `posts/2/`. */
export const furtherPage = new RegExp(
  String.raw`(?:^|/)(?:(?:pages?|index)[/_-]?)?\d+${end}`
)

/** Where generators list posts by their tags, authors or dates; docs may have a page of that name too. */
export const taxonomy =
  /(?:^|\/)(?:tags?|categor(?:y|ies)|authors?|archives?|series|topics|labels?)(?:\/|\.html?$)/

/** A year, a month or a day. */
export const dateArchive = new RegExp(
  String.raw`(?:^|/)(?:19|20)\d\d(?:[/-]\d\d?){0,2}${end}`
)

export const searchPage = new RegExp(
  String.raw`(?:^|/)search(?:[_-]?results?)?${end}`,
  'i'
)

/** The indexes and source listings of Sphinx, Doxygen, Javadoc, rustdoc and JSDoc. */
export const generated = new RegExp(
  [
    String.raw`(?:^|/)(?:genindex|py-modindex)[^/]*$`,
    String.raw`(?:^|/)(?:_modules|_sources|_static|src-html|index-files|class-use)/`,
    String.raw`(?:^|/)(?:allclasses|allpackages|index-all|(?:functions|globals|namespacemembers)_\w+)[\w-]*\.html$`,
    String.raw`(?:_source|-members|\.(?:rs|[cm]?js|ts|py|java))\.html$`
  ].join('|')
)

/** The titles of what tools for coverage, tests and bundles write. */
export const reportTitle =
  /^(?:code )?coverage (?:report|for|of)\b|^LCOV\b|^(?:test|lighthouse|allure|playwright test|mochawesome) report$|(?:bundle|rollup) (?:analy[sz]er|visuali[sz]er)|^swagger ui$/i

/** Where a site keeps the files of libraries, with their demos. */
export const assetFolder =
  /(?:^|\/)(?:assets|static|vendors?|node_modules|bower_components)\//
