import { inEveryLanguage, phrase } from '../../messages/phrase';

export const frequencyChoices = [
  {
    value: 'asWritten',
    label: phrase('waveform:asTimesSay'),
  },
  ...['50', '60'].map((value) => ({ value, label: inEveryLanguage(() => `${value} Hz`) })),
];
