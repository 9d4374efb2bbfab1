import { phrasebook } from '../../messages/phrase';

export const say = phrasebook({
  'pqdif.damaged': {
    en: 'The PQDIF file is damaged or cut short. Copy or export it again.',
    'pt-BR': 'O arquivo PQDIF está danificado ou truncado. Copie-o ou exporte-o novamente.',
    'pt-PT': 'O ficheiro PQDIF está danificado ou truncado. Copie-o ou exporte-o de novo.',
  },
  'pqdif.tooDeep': {
    en: 'The PQDIF file nests its collections more than {limit} deep, which no meter does. Export it again.',
    'pt-BR':
      'O arquivo PQDIF aninha coleções em mais de {limit} níveis, o que nenhum medidor faz. Exporte-o novamente.',
    'pt-PT':
      'O ficheiro PQDIF encaixa coleções em mais de {limit} níveis, o que nenhum contador faz. Exporte-o de novo.',
  },
  'pqdif.tooLarge': {
    en: 'Unpacked, the PQDIF file passes a limit: {megabytes} MB in all, or {recordMegabytes} MB in one record. Export fewer channels or a shorter period.',
    'pt-BR':
      'Descompactado, o arquivo PQDIF passa de um limite: {megabytes} MB no total ou {recordMegabytes} MB em um registro. Exporte menos canais ou um período menor.',
    'pt-PT':
      'Descomprimido, o ficheiro PQDIF ultrapassa um limite: {megabytes} MB no total ou {recordMegabytes} MB num registo. Exporte menos canais ou um período mais curto.',
  },
  'pqdif.tooManyValues': {
    en: 'The PQDIF file has more than {values} values or {series} series. Export fewer channels or a shorter period.',
    'pt-BR':
      'O arquivo PQDIF tem mais de {values} valores ou {series} séries. Exporte menos canais ou um período menor.',
    'pt-PT':
      'O ficheiro PQDIF tem mais de {values} valores ou {series} séries. Exporte menos canais ou um período mais curto.',
  },
  'pqdif.compression': {
    en: 'The PQDIF file is compressed in a way that the standard has withdrawn. Export it uncompressed, or with zlib.',
    'pt-BR':
      'O arquivo PQDIF usa uma compressão que a norma abandonou. Exporte-o sem compressão ou com zlib.',
    'pt-PT':
      'O ficheiro PQDIF usa uma compressão que a norma abandonou. Exporte-o sem compressão ou com zlib.',
  },
  'pqdif.noTrends': {
    en: 'The PQDIF file holds no trends. Export the trends too or, for a waveform, export it as COMTRADE.',
    'pt-BR':
      'O arquivo PQDIF não contém tendências. Exporte também as tendências ou, para uma forma de onda, exporte-a em COMTRADE.',
    'pt-PT':
      'O ficheiro PQDIF não contém tendências. Exporte também as tendências ou, para uma forma de onda, exporte-a em COMTRADE.',
  },
  'pqdif.eventsLeftOut': {
    en: 'Records of events or waveforms that were passed over: {count}.',
    'pt-BR': 'Registros de eventos ou formas de onda ignorados: {count}.',
    'pt-PT': 'Registos de eventos ou formas de onda ignorados: {count}.',
  },
});
