import { phrasebook } from '../../messages/phrase';
import type { Load, ParsedProject } from '../project';
import { statedRectifier, type RectifierFields, type Retrofit } from '../rectifier';
import { quote, type Findings, type Path } from './findings';

const say = phrasebook({
  bridgesNeedNeutral: {
    en: 'Single-phase bridges draw from each phase to the neutral. Set wires to 4, or phaseCount to 3.',
    'pt-BR': 'Pontes monofásicas ficam entre cada fase e o neutro. Defina wires como 4 ou phaseCount como 3.',
    'pt-PT':
      'As pontes monofásicas ficam entre cada fase e o neutro. Defina wires como 4 ou phaseCount como 3.',
  },
  threePhaseOnly: {
    en: 'Only a three-phase rectifier can have this. Remove it, or set phaseCount to 3.',
    'pt-BR': 'Só um retificador trifásico pode ter isto. Remova-o ou defina phaseCount como 3.',
    'pt-PT': 'Só um retificador trifásico pode ter isto. Remova-o ou defina phaseCount como 3.',
  },
  overRating: {
    en: 'The rectifier draws {kw} kW, more than its rating of {ratedKw} kW. Check both.',
    'pt-BR': 'O retificador consome {kw} kW, acima dos {ratedKw} kW nominais. Confira os dois valores.',
    'pt-PT': 'O retificador consome {kw} kW, acima dos {ratedKw} kW estipulados. Verifique os dois valores.',
  },
  partOverWhole: {
    en: 'The rectifiers are a part of this load, so they cannot draw {part} kW of its {kw} kW. Lower this value.',
    'pt-BR':
      'Os retificadores são parte desta carga e não podem consumir {part} kW dos seus {kw} kW. Reduza este valor.',
    'pt-PT':
      'Os retificadores são parte desta carga e não podem consumir {part} kW dos seus {kw} kW. Reduza este valor.',
  },
  retrofitNeedsRectifier: {
    en: 'Load {load} is not a rectifier, so it cannot be retrofitted. Make its kind "rectifier", or add "rectifier": {empty} to a measured or nonlinear load.',
    'pt-BR':
      'A carga {load} não é um retificador e não pode ser adaptada. Mude o tipo para "rectifier" ou acrescente "rectifier": {empty} a uma carga medida ou não linear.',
    'pt-PT':
      'A carga {load} não é um retificador e não pode ser adaptada. Mude o tipo para "rectifier" ou acrescente "rectifier": {empty} a uma carga medida ou não linear.',
  },
  retrofitEmpty: {
    en: 'This changes nothing. Give acReactorPercent, dcChokePercent, pulses, inputFilter or activeFrontEnd.',
    'pt-BR':
      'Isto não muda nada. Informe acReactorPercent, dcChokePercent, pulses, inputFilter ou activeFrontEnd.',
    'pt-PT':
      'Isto não muda nada. Indique acReactorPercent, dcChokePercent, pulses, inputFilter ou activeFrontEnd.',
  },
  frontEndStandsAlone: {
    en: 'An active front end replaces the bridge, so this would have no effect. Remove one of the two.',
    'pt-BR': 'Um retificador ativo substitui a ponte, e isto não teria efeito. Remova um dos dois.',
    'pt-PT': 'Um retificador ativo substitui a ponte, e isto não teria efeito. Remova um dos dois.',
  },
  swapAndRetrofit: {
    en: 'This option also gives load {load} another spectrum. Keep the retrofit or the spectrum.',
    'pt-BR': 'Esta opção também dá outro espectro à carga {load}. Mantenha a adaptação ou o espectro.',
    'pt-PT': 'Esta opção também dá outro espetro à carga {load}. Mantenha a adaptação ou o espetro.',
  },
});

const CURES = ['acReactorPercent', 'dcChokePercent', 'pulses', 'inputFilter'] as const;

function checkSinglePhase(fields: RectifierFields, path: Path, findings: Findings): void {
  if ((fields.pulses ?? 6) !== 6) findings.refuse([...path, 'pulses'], say('threePhaseOnly'));
  if (fields.inputFilter) findings.refuse([...path, 'inputFilter'], say('threePhaseOnly'));
}

function checkRectifier(load: Load, loadPath: Path, findings: Findings): void {
  const fields = statedRectifier(load);
  if (!fields) return;
  const path = load.kind === 'rectifier' ? loadPath : [...loadPath, 'rectifier'];
  const { kw, ratedKw } = fields;
  if (fields.phaseCount === 1) {
    if (load.wires !== 4) findings.refuse([...loadPath, 'wires'], say('bridgesNeedNeutral'));
    checkSinglePhase(fields, path, findings);
  }
  if (kw && ratedKw && kw > 1.1 * ratedKw) findings.warn([...path, 'kw'], say('overRating', { kw, ratedKw }));
  if (kw && load.kind === 'nonlinear' && kw > load.kw)
    findings.refuse([...path, 'kw'], say('partOverWhole', { part: kw, kw: load.kw }));
}

function checkRetrofit(retrofit: Retrofit, load: Load, path: Path, findings: Findings): void {
  const fields = statedRectifier(load);
  if (!fields)
    return findings.refuse(
      [...path, 'load'],
      say('retrofitNeedsRectifier', { load: quote(load.id), empty: '{}' }),
    );
  const cures = CURES.filter((cure) => retrofit[cure] !== undefined);
  if (fields.phaseCount === 1) checkSinglePhase(retrofit, path, findings);
  if (retrofit.activeFrontEnd)
    for (const cure of cures) findings.warn([...path, cure], say('frontEndStandsAlone'));
  else if (cures.length === 0) findings.warn(path, say('retrofitEmpty'));
}

/** Rectifiers, and what options do to them. */
export function checkRectifiers(project: ParsedProject, findings: Findings): void {
  project.loads.forEach((load, index) => checkRectifier(load, ['loads', index], findings));
  const loads = new Map(project.loads.map((load) => [load.id, load]));
  project.options.forEach((option, index) =>
    option.retrofits.forEach((retrofit, at) => {
      const path = ['options', index, 'retrofits', at];
      const load = loads.get(retrofit.load);
      if (load) checkRetrofit(retrofit, load, path, findings);
      if (option.spectrumSwaps.some((swap) => swap.load === retrofit.load))
        findings.refuse([...path, 'load'], say('swapAndRetrofit', { load: quote(retrofit.load) }));
    }),
  );
}
