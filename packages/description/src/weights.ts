// Written by `npm run fit`.

/** What each merit is worth. */
export const weights = {
  isTopic: 1,
  distance: -2,
  laterSections: -2,
  opensPassage: 0.2,
  namesSubject: 7,
  missesSubject: -1.8,
  statesAim: 4.3,
  defines: 1.2,
  isSummary: 7.1,
  instructs: -2.2,
  chats: -3.2,
  asks: -2.5,
  quotes: -2.6,
  isSignpost: -3.6,
  isCluttered: -3.5,
  isEdited: -0.8,
  isPair: 0,
  fullness: 0.9
}
