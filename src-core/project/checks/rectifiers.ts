import { say } from '../../messages/phrase';
import type { Path } from '../paths';
import type { Load, ParsedProject } from '../project';
import { statedRectifier, type RectifierFields, type Retrofit } from '../rectifier';
import { quote, type Findings } from './findings';

const CURES = ['acReactorPercent', 'dcChokePercent', 'pulses', 'inputFilter'] as const;

function checkSinglePhase(fields: RectifierFields, path: Path, findings: Findings): void {
  if ((fields.pulses ?? 6) !== 6) findings.refuse([...path, 'pulses'], say('rectifiers:threePhaseOnly'));
  if (fields.inputFilter) findings.refuse([...path, 'inputFilter'], say('rectifiers:threePhaseOnly'));
}

function checkRectifier(load: Load, loadPath: Path, findings: Findings): void {
  const fields = statedRectifier(load);
  if (!fields) return;
  const path = load.kind === 'rectifier' ? loadPath : [...loadPath, 'rectifier'];
  const { kw, ratedKw } = fields;
  if (fields.phaseCount === 1) {
    if (load.wires !== 4) findings.refuse([...loadPath, 'wires'], say('rectifiers:bridgesNeedNeutral'));
    checkSinglePhase(fields, path, findings);
  }
  if (kw && ratedKw && kw > 1.1 * ratedKw)
    findings.warn([...path, 'kw'], say('rectifiers:overRating', { kw, ratedKw }));
  if (kw && load.kind === 'nonlinear' && kw > load.kw)
    findings.refuse([...path, 'kw'], say('rectifiers:partOverWhole', { part: kw, kw: load.kw }));
}

function checkRetrofit(retrofit: Retrofit, load: Load, path: Path, findings: Findings): void {
  const fields = statedRectifier(load);
  if (!fields)
    return findings.refuse(
      [...path, 'load'],
      say('rectifiers:retrofitNeedsRectifier', { load: quote(load.id), empty: '{}' }),
    );
  const cures = CURES.filter((cure) => retrofit[cure] !== undefined);
  if (fields.phaseCount === 1) checkSinglePhase(retrofit, path, findings);
  if (retrofit.activeFrontEnd)
    for (const cure of cures) findings.warn([...path, cure], say('rectifiers:frontEndStandsAlone'));
  else if (cures.length === 0) findings.warn(path, say('rectifiers:retrofitEmpty'));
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
        findings.refuse([...path, 'load'], say('rectifiers:swapAndRetrofit', { load: quote(retrofit.load) }));
    }),
  );
}
