import { say } from '../../messages/phrase';
import type { Path } from '../paths';
import type { LinearLoad, NonlinearLoad, ParsedProject, Spectrum } from '../project';
import { forEachRepeat, type Findings } from './findings';

/** Lets 0.333 three times pass. */
const SHARES_TOLERANCE = 0.002;

function checkPowerLoad(load: LinearLoad | NonlinearLoad, path: Path, findings: Findings): void {
  if (load.phaseShares) {
    const sum = load.phaseShares[0] + load.phaseShares[1] + load.phaseShares[2];
    if (load.wires !== 4) findings.refuse([...path, 'phaseShares'], say('loads:sharesNeedNeutral'));
    if (Math.abs(sum - 1) > SHARES_TOLERANCE)
      findings.refuse([...path, 'phaseShares'], say('loads:sharesSum', { sum }));
  }
  if (load.kind !== 'linear') return;
  const isMachine = load.harmonicModel === 'machine';
  if (isMachine && !load.machine) findings.refuse([...path, 'machine'], say('loads:machineMissing'));
  if (!isMachine && load.machine) findings.warn([...path, 'machine'], say('loads:machineUnused'));
}

/** Loads, and every spectrum wherever it stands. */
export function checkLoads(project: ParsedProject, findings: Findings): void {
  const { maxOrder } = project;
  const checkOrders = (components: { order: number }[], path: Path): void => {
    forEachRepeat(
      components,
      ({ order }) => order,
      ({ order }, index) => findings.refuse([...path, index, 'order'], say('loads:repeatedOrder', { order })),
    );
    const beyond = components.find(({ order }) => order > maxOrder);
    if (beyond) findings.warn(path, say('loads:aboveMaxOrder', { maxOrder, order: beyond.order }));
  };
  const checkSpectrum = (spectrum: Spectrum, path: Path): void => {
    checkOrders(spectrum, path);
    const odd = spectrum.findIndex((part) => part.order === 1 && (part.percent !== 100 || part.angleDeg));
    if (odd >= 0) findings.warn([...path, odd], say('loads:fundamentalIgnored'));
  };

  project.loads.forEach((load, index) => {
    const path = ['loads', index];
    if (load.kind === 'rectifier') return;
    if (load.kind === 'nonlinear') checkSpectrum(load.spectrum, [...path, 'spectrum']);
    if (load.kind !== 'measured') return checkPowerLoad(load, path, findings);
    for (const [phase, currents] of Object.entries(load.phases))
      checkOrders(currents, [...path, 'phases', phase]);
  });
  checkSpectrum(project.supply.background, ['supply', 'background']);
  project.scenarios.forEach((scenario, index) =>
    checkSpectrum(scenario.supply?.background ?? [], ['scenarios', index, 'supply', 'background']),
  );
  project.options.forEach((option, index) =>
    option.spectrumSwaps.forEach((swap, at) =>
      checkSpectrum(swap.spectrum, ['options', index, 'spectrumSwaps', at, 'spectrum']),
    ),
  );
}
