import iconv from 'iconv-lite';

/** A word of plain letters and these, in capitals, in lower case or with a capital first. */
function latin(accented: string): RegExp {
  const [lower, upper] = [`[a-z${accented}]`, `[A-Z${accented.toUpperCase()}]`];
  return new RegExp(`^(?=.*[a-zA-Z]|.$)[¿¡«“‘]?(${upper}?${lower}*|${upper}+)[ºª°»”’…]?$|^[–—€]$`);
}

const cased = (lower: string, upper: string) =>
  new RegExp(`^([${upper}]?[${lower}]+|[${upper}]+)$`);

const WESTERN = ['áéíóúñüçàèòïãõâêô', 'àâçéèêëîïôùûœì', 'äöüßéåæø'].map(latin);

/**
 * What spreadsheets save as plain "CSV", each with the shapes of the words in its languages. On a
 * tie the earlier wins. Statistical detectors need more text than a table of names has.
 */
const CODE_PAGES: readonly (readonly [encoding: string, words: readonly RegExp[]])[] = [
  ['windows-1252', WESTERN],
  ['windows-1250', ['ąćęłńóśźż', 'áčďéěíňóřšťúůýžľô', 'áéíóöőúüű', 'ăâîşţ', 'čćđšž'].map(latin)],
  ['windows-1254', [latin('çğıöşü')]],
  ['macintosh', WESTERN],
  ['cp850', WESTERN],
  ['windows-1251', [cased('а-яёіїєґ', 'А-ЯЁІЇЄҐ')]],
  ['windows-1253', [cased('ά-ώ', 'Ά-Ϋ')]],
  ['shift_jis', [/^(?=.*[ぁ-ヺ])[ぁ-ー一-龯]+$/]],
  ['euc-kr', [/^[가-힣]+$/]],
  ['gbk', [/^[一-龯、，]+$/]],
];

/** The code page in which the most words that are not plain ASCII look like words. */
export function likeliestCodePage(sample: Buffer): string {
  const trials = CODE_PAGES.map(([encoding, shapes]) => {
    const words = (iconv.decode(sample, encoding).match(/[a-z\u0080-\uffff]{1,40}/gi) ?? []).filter(
      (word) => /[^a-z]/i.test(word),
    );
    const fitting = Math.max(
      ...shapes.map((shape) => words.filter((word) => shape.test(word)).length),
    );
    return { encoding, share: fitting / Math.max(words.length, 1) };
  });
  return trials.reduce((best, next) => (next.share > best.share ? next : best)).encoding;
}
