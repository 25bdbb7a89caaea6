import type {Site} from '@unified-topic/site'

/** Why a description needs an author, in words for that author. */
export const reasons: Record<
  Site['weakDescriptions'][number]['reason'],
  string
> = {
  dependent: 'leans on another sentence',
  'no-prose': 'the page has no prose',
  'not-prose': 'comes from a list or an aside',
  'off-topic': 'may not say what the page is about',
  repeated: 'other pages say the same',
  'too-long': 'had to be cut',
  'too-short': 'too short',
  unfinished: 'not a whole sentence'
}
