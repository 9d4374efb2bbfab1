/** Turns of phrase whose words mean something else one by one, and what each says. They apply in this order. */
const IDIOMS: [RegExp, string][] = [
  [/\b[dl]['’](?=[a-z])/g, ' '],
  // These may name a part of the network, so they are left as unknown words.
  [/\b(low|high|baja|baixa|basse|alta|haute)[ _-]?(?=volt|tens)/g, '$1side '],
  [/\b(hi)\b(?= ?([([]|$))/, ' max '],
  [/\b(lo)\b(?= ?([([]|$))/, ' min '],
  // A percentile is no mean.
  [/\b(cp|p) ?(0?5|9[059])\b(?! ?[lh]\d)|\b9[59] ?%|\b9[59]th/, ' percentile '],
  // Measuring windows.
  [
    /(?<![a-z\d])(\d+\/)?\d+[- ]?(cycles?|cyc|ciclos?|perioden)(?![a-z])|(?<=rms) ?\(?1[/⁄]2\)?|(?<![a-z\d])\d+-(min(ute)?|sec(ond)?)s?(?![a-z])/g,
    ' ',
  ],
  // Averaging periods.
  [/(?<![a-z\d])\d+(m|min|s|ms|sec)(?![a-z])|1\/2 ?(period[eo]?|cycle|ciclo)|\(\d+ ?(min|s|ms|sec)\)/g, ' '],
  [/\b(f\. ?p|p\. ?f)\b/g, ' pf '],
  [/\bp(\. ?| )(?=aparente|apparent|react|reat|induc|indut|capacit)/g, ' power '],
  [/(?<=reac?tiva )l(?= (iii|l\d))/, 'ind'],
  [/(?<=reac?tiva )c(?= (iii|l\d))/, 'cap'],
  // Reactive power with its sign.
  [/(?<![a-z])qv(?![a-km-z])/, 'q'],
  // The a of armónico, after a channel.
  [/(?<=(?<![a-z])[uvi](\d\d?|n)[ _]*)a ?(?=\d)/, 'h'],
  [/\bch(?=[abc]\b)/g, ' phase '],
  // A channel, then its order in brackets. With an H before the channel, the order is in percent.
  [/(?<=harm)h(\d)\((\d+)\)/, ' $2 l$1 % '],
  [/(?<=harm)(\d)\((\d+)\)/, ' $2 l$1 '],
  [/(?<=(?<![a-z])[uvia][1-4][a-z_]*)[([](?:n ?= ?)?(\d+)[)\]]/, ' h$1 '],
  // These are of the voltage and of the current, not in volts and amperes.
  [/(?<=thd) ?\(v\)/, ' v '],
  [/(?<=thd) ?\(a\)/, ' i '],
  [/(?<![a-z\d.])(\d+)(nd|rd|th|°)(?![a-z]|\W*(ph|fase|line|linha))/g, ' h$1 '],
  [/(\d)(st|nd|rd|th|°|eme|o|e)(?![a-z])/g, '$1'],
  [/\bph[- _][np]h?\b|\bl[- ][ln]\b(?!\d)/g, ' '],
  // All three phases.
  [/(?<=(sum|soma|suma|somme|total)\W+)l1\W+l[34]|l1 ?\.\.+ ?l[34]|l1\W+l2\W+l3|l123\b/, ' total '],
  [
    /(?<![\duvih]|(?<![a-z])l|(harm|arm|ord|rang)[a-z]*\W*)(three|3)([- _]?(phases?|ph|phi)|[fp])(?![a-z]|\W*(l?\d|[abcrst]\b))/,
    ' total ',
  ],
  // Signs mark the sequence components, and a power that flows back.
  [/^[iuv][+-](?= ?([([]|avg|min|max|$))|(?<=^[pqs][a-z\d]*)-(?= ?([([]|avg|min|max|$))/, ' seq '],
  [/\((k?var)l\)|\b(k?var)l\b/, ' ind [$1$2] '],
  [/\((k?var)c\)|\b(k?var)c\b/, ' cap [$1$2] '],
  [/% ?(of )?il\b/, ' demand '],
  [/∠/g, ' angle '],
];

/** A folded header, with its idioms in plain words. */
export const withoutIdioms = (text: string): string =>
  IDIOMS.reduce((plain, [idiom, words]) => plain.replace(idiom, words), text);

const COLOURS = /(?<=(?<![a-z])[vui]?)(ry|yb|br|[ryb])(?=(n|ph|phase)?(?![a-z]))/g;

/** Where a table names its phases red, yellow and blue, B is the third: they become R, S and T. */
export function withoutColours(headers: string[]): string[] {
  const names = new Set(headers.flatMap((header) => header.match(COLOURS) ?? []));
  if (!(names.has('r') && names.has('y')) && !names.has('ry')) return headers;
  return headers.map((header) => header.replace(COLOURS, (name) => name.replace('y', 's').replace('b', 't')));
}
