import { nameOf } from '../diagnosis/naming';
import { phrasebook, type Message } from '../messages/phrase';
import type { Load, Option } from '../project/project';
import { retrofitted } from '../project/rectifier';
import { looksLikeRectifier } from '../project/rectifier-look';
import { rectifierOn } from '../solver/rectifier/energise';
import { GOOD_MISFIT_PERCENT, rectifierFits, type RectifierFit } from '../solver/rectifier/fit';
import type { Site } from '../solver/site';
import type { RectifierResult } from './types';
import { changesSite } from './verdict';
import { joined } from './wording';

const say = phrasebook({
  restsOnFixedSource: {
    en: 'This design takes {loads} as a fixed current source, but the spectrum looks like a diode rectifier’s. A rectifier draws more once a filter is fitted, up to twice as much without a reactor, so the design may fail when it is energised. Describe the load as a rectifier, or have one fitted to its spectrum, and design again.',
    'pt-BR':
      'Esta solução trata {loads} como fonte de corrente fixa, mas o espectro parece o de um retificador a diodos. Um retificador consome mais harmônicas depois de instalado um filtro, até o dobro se não tiver reator, e a solução pode ser reprovada ao ser energizada. Descreva a carga como retificador, ou ajuste um ao seu espectro, e refaça o projeto.',
    'pt-PT':
      'Esta solução trata {loads} como fonte de corrente fixa, mas o espetro parece o de um retificador de díodos. Um retificador consome mais harmónicas depois de instalado um filtro, até ao dobro se não tiver bobina, pelo que a solução pode falhar ao ser posta em serviço. Descreva a carga como retificador, ou ajuste um ao seu espetro, e refaça o projeto.',
  },
  quoted: { en: '“{name}”', 'pt-BR': '“{name}”', 'pt-PT': '«{name}»' },
  noRectifierFits: {
    en: 'No rectifier fits the spectrum of “{load}”: the closest misses {percent:0} % of its harmonic current. It stays a fixed current source, which does not react to a filter.',
    'pt-BR':
      'Nenhum retificador se ajusta ao espectro de “{load}”: o mais próximo erra {percent:0} % da corrente harmônica. A carga continua como fonte de corrente fixa, que não reage a um filtro.',
    'pt-PT':
      'Nenhum retificador se ajusta ao espetro de «{load}»: o mais próximo falha {percent:0} % da corrente harmónica. A carga continua como fonte de corrente fixa, que não reage a um filtro.',
  },
  retrofitDoesNothing: {
    en: 'The retrofit of “{load}” changes no figure, since no rectifier fits its spectrum.',
    'pt-BR':
      'A adaptação de “{load}” não muda nenhum resultado, pois nenhum retificador se ajusta ao seu espectro.',
    'pt-PT':
      'A adaptação de «{load}» não muda nenhum resultado, pois nenhum retificador se ajusta ao seu espetro.',
  },
  roughRectifierFit: {
    en: 'The rectifier fitted to “{load}” misses {percent:0} % of its harmonic current, so how it reacts to a filter is only an estimate. Give its reactor, choke and rating if you know them.',
    'pt-BR':
      'O retificador ajustado a “{load}” erra {percent:0} % da corrente harmônica, e a sua reação a um filtro é só uma estimativa. Informe o reator, o indutor CC e a potência nominal, se os conhecer.',
    'pt-PT':
      'O retificador ajustado a «{load}» falha {percent:0} % da corrente harmónica, pelo que a sua reação a um filtro é só uma estimativa. Indique a bobina de linha, a bobina CC e a potência estipulada, se as conhecer.',
  },
  rectifierAnglesSetAside: {
    en: 'The angles in the spectrum of “{load}” are not a diode rectifier’s, so one was fitted to the magnitudes alone. Check the angles’ convention.',
    'pt-BR':
      'Os ângulos do espectro de “{load}” não são os de um retificador a diodos, e o ajuste usou só os módulos. Confira a convenção dos ângulos.',
    'pt-PT':
      'Os ângulos do espetro de «{load}» não são os de um retificador de díodos, pelo que o ajuste usou só as amplitudes. Verifique a convenção dos ângulos.',
  },
});

export function rectifierResults(site: Site, option: Option): Record<string, RectifierResult> {
  const entries = site.project.loads.flatMap((load): [string, RectifierResult][] => {
    const standing = rectifierOn(site, load);
    const circuit = standing ? retrofitted(standing, load.id, option) : null;
    const found = rectifierFits(site).get(load.id);
    if (!found) return circuit ? [[load.id, { circuit }]] : [];
    const { rectifier, ...fit } = found;
    return [[load.id, { circuit, fit }]];
  });
  return Object.fromEntries(entries);
}

function fitWarnings(load: Load, fit: RectifierFit, option: Option): Message[] {
  const about = { load: nameOf(load), percent: fit.misfitPercent };
  const isRetrofitted = option.retrofits.some((retrofit) => retrofit.load === load.id);
  if (!fit.rectifier)
    return [say('noRectifierFits', about), ...(isRetrofitted ? [say('retrofitDoesNothing', about)] : [])];
  return [
    ...(fit.anglesSetAside ? [say('rectifierAnglesSetAside', about)] : []),
    ...(fit.misfitPercent > GOOD_MISFIT_PERCENT ? [say('roughRectifierFit', about)] : []),
  ];
}

/** For whatever changes the site: the loads that it takes as fixed, though they look as if they would react. */
export function fixedSourceWarnings(site: Site, { spectrumSwaps }: Pick<Option, 'spectrumSwaps'>): Message[] {
  const fixed = site.project.loads.filter((load) => {
    const swap = spectrumSwaps.find((each) => each.load === load.id);
    return swap
      ? looksLikeRectifier({ kind: 'nonlinear', ...swap })
      : looksLikeRectifier(load) && !rectifierOn(site, load);
  });
  const names = fixed.map((load) => say('quoted', { name: nameOf(load) }).text);
  return fixed.length > 0 ? [say('restsOnFixedSource', { loads: joined(names, ', ') })] : [];
}

export function rectifierWarnings(site: Site, option: Option): Message[] {
  const fits = rectifierFits(site);
  return [
    ...(changesSite(option) ? fixedSourceWarnings(site, option) : []),
    ...site.project.loads.flatMap((load) =>
      fits.has(load.id) ? fitWarnings(load, fits.get(load.id)!, option) : [],
    ),
  ];
}
