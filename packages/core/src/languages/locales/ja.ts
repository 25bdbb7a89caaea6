import type {Language} from '../language.js'
import {script} from '../scripts.js'

/** Japanese. */
export const ja: Language = {
  tag: 'ja',
  script: script.kana,
  fullStop: '。',
  unspaced: true,
  phrases: {
    greeting: [
      '(?:(?:皆|みな)(?:さん|様)、?)?(?:こんにちは|こんばんは|おはようございます|はじめまして)|お疲れ様です|どうも'
    ],
    noticeLabel: ['注記|備考|補足|重要|追記|メモ|ヒント|お知らせ|訳注'],
    notice: [
      '^(?:この|本)(?:記事|ページ|ドキュメント|文書|プロジェクト)は.{0,60}(?:古く|古い|非推奨|翻訳|転載|自動生成|メンテナンスされ|アドベントカレンダー|Advent Calendar)'
    ],
    signpost: ['^(?:詳しくは|詳細は|詳細については)'],
    recap: ['前回(?:は|の記事では)|前の章では'],
    remark: [
      'ライセンス|翻訳|転載|原文|初出|前回の|ご覧ください|参照してください|バージョン ?\\d'
    ],
    byline: ['投稿日|公開日|最終更新日?'],
    factLabel: ['著者|投稿者|執筆者?|日付|更新日|タグ|カテゴリー?|出典'],
    credit: ['(?:写真|画像)(?:提供)?[:：]'],
    otherLanguages: ['他の言語'],
    sideSection: ['目次$|ライセンス$|謝辞$'],
    signature: ['(?:著|執筆|投稿|作成|公開|更新)']
  },
  cues: {
    connective: [
      'しかし|でも|ただし|また|そして|さらに|そのため|だから|なお|例えば|たとえば|つまり|次に|一方'
    ],
    pronoun: [
      '彼女?|それ|これ|その|あの|この(?!記事|ガイド|ページ|章|チュートリアル|ドキュメント|セクション|パッケージ)'
    ],
    pointer: ['以下|下記|上記|次の|こちら'],
    dangling: ['は|が|を|に|と|で|の|や|えば'],
    summary: ['概要|要約|まとめ'],
    qualifier: ['ない|ません|ず|のみ|だけ|場合']
  }
}
