import { phrase } from '../../../language/text';

export const MAKE_WORDS = {
  banksOn: phrase(
    'Banks that were on while measuring',
    'Bancos ligados durante a medição',
    'Baterias ligadas durante a medição',
  ),
  banksMean: phrase(
    'Their current passed through the clamps. It is taken out of the load, or their resonance would count twice.',
    'A corrente deles passou pelas garras. Ela é descontada da carga, ou a ressonância contaria duas vezes.',
    'A sua corrente passou pelas pinças. É descontada da carga, ou a ressonância contaria duas vezes.',
  ),
  rectifier: phrase(
    'Reacts as a diode rectifier',
    'Reage como retificador a diodos',
    'Reage como retificador de díodos',
  ),
  rectifierMeans: phrase(
    'Drives, UPSs and computers draw more harmonics once a filter is fitted. A rectifier fitted to the measured spectrum shows by how much.',
    'Inversores, nobreaks e computadores consomem mais harmônicas depois de instalado um filtro. Um retificador ajustado ao espectro medido mostra quanto.',
    'Variadores, UPS e computadores absorvem mais harmónicas depois de instalado um filtro. Um retificador ajustado ao espetro medido mostra quanto.',
  ),
  replaces: phrase('Loads that it replaces', 'Cargas que ela substitui', 'Cargas que substitui'),
  replacesMeans: phrase(
    'A load that the measurement holds already is removed, so that it does not count twice.',
    'Uma carga que a medição já contém é removida, para não contar duas vezes.',
    'Uma carga que a medição já contém é removida, para não contar duas vezes.',
  ),
  subtractsMeans: phrase(
    'Such a load stays in the project, and is taken out of the log’s load so that it does not count twice.',
    'Essa carga permanece no projeto e é descontada da carga do registro, para não contar duas vezes.',
    'Essa carga mantém-se no projeto e é descontada da carga do registo, para não contar duas vezes.',
  ),
  background: phrase('Background distortion', 'Distorção de fundo', 'Distorção de fundo'),
  backgroundMeans: phrase(
    'The harmonic voltage that the supply has even with this site’s loads off.',
    'A tensão harmônica que a rede tem mesmo com as cargas desta instalação desligadas.',
    'A tensão harmónica que a rede tem mesmo com as cargas desta instalação desligadas.',
  ),
};
