import { phrasebook } from '../../messages/phrase';
import type { LinearLoad, NonlinearLoad, ParsedProject, Spectrum } from '../project';
import { forEachRepeat, type Findings, type Path } from './findings';

const say = phrasebook({
  repeatedOrder: {
    en: 'Order {order} is listed twice. Keep one row for each order.',
    'pt-BR': 'A ordem {order} aparece duas vezes. Deixe uma linha para cada ordem.',
    'pt-PT': 'A ordem {order} aparece duas vezes. Deixe uma linha para cada ordem.',
  },
  aboveMaxOrder: {
    en: 'Orders above {maxOrder} are left out of the study. To include order {order}, raise maxOrder (100 at most).',
    'pt-BR':
      'As ordens acima de {maxOrder} ficam fora do estudo. Para incluir a ordem {order}, aumente maxOrder (até 100).',
    'pt-PT':
      'As ordens acima de {maxOrder} ficam fora do estudo. Para incluir a ordem {order}, aumente maxOrder (até 100).',
  },
  fundamentalIgnored: {
    en: 'Order 1 is ignored: a spectrum is taken against a fundamental of 100 % at 0°. Refer the other orders to that.',
    'pt-BR':
      'A ordem 1 é ignorada: o espectro é tomado em relação a uma fundamental de 100 % a 0°. Refira as outras ordens a ela.',
    'pt-PT':
      'A ordem 1 é ignorada: o espetro é tomado em relação a uma fundamental de 100 % a 0°. Refira as outras ordens a ela.',
  },
  sharesNeedNeutral: {
    en: 'Unequal phases need a neutral. Set wires to 4, or remove the phase shares.',
    'pt-BR': 'Fases desiguais exigem neutro. Defina wires como 4 ou remova a divisão por fase.',
    'pt-PT': 'Fases desiguais exigem neutro. Defina wires como 4 ou remova a repartição por fase.',
  },
  sharesSum: {
    en: 'The three shares add up to {sum}. Make them add up to 1, such as 0.4, 0.35 and 0.25.',
    'pt-BR': 'As três parcelas somam {sum}. Faça com que somem 1, como 0,4; 0,35 e 0,25.',
    'pt-PT': 'As três parcelas somam {sum}. Faça com que somem 1, como 0,4; 0,35 e 0,25.',
  },
  machineMissing: {
    en: 'The machine model needs ratingKva, reactancePercent and xr. Give them, or choose another harmonicModel.',
    'pt-BR':
      'O modelo de máquina exige ratingKva, reactancePercent e xr. Informe-os ou escolha outro harmonicModel.',
    'pt-PT':
      'O modelo de máquina exige ratingKva, reactancePercent e xr. Indique-os ou escolha outro harmonicModel.',
  },
  machineUnused: {
    en: 'The machine data have no effect. Set harmonicModel to "machine" to use them.',
    'pt-BR': 'Os dados da máquina não têm efeito. Defina harmonicModel como "machine" para usá-los.',
    'pt-PT': 'Os dados da máquina não têm efeito. Defina harmonicModel como "machine" para os usar.',
  },
});

/** Lets 0.333 three times pass. */
const SHARES_TOLERANCE = 0.002;

function checkPowerLoad(load: LinearLoad | NonlinearLoad, path: Path, findings: Findings): void {
  if (load.phaseShares) {
    const sum = load.phaseShares[0] + load.phaseShares[1] + load.phaseShares[2];
    if (load.wires !== 4) findings.refuse([...path, 'phaseShares'], say('sharesNeedNeutral'));
    if (Math.abs(sum - 1) > SHARES_TOLERANCE)
      findings.refuse([...path, 'phaseShares'], say('sharesSum', { sum }));
  }
  if (load.kind !== 'linear') return;
  const isMachine = load.harmonicModel === 'machine';
  if (isMachine && !load.machine) findings.refuse([...path, 'machine'], say('machineMissing'));
  if (!isMachine && load.machine) findings.warn([...path, 'machine'], say('machineUnused'));
}

/** Loads, and every spectrum wherever it stands. */
export function checkLoads(project: ParsedProject, findings: Findings): void {
  const { maxOrder } = project;
  const checkOrders = (components: { order: number }[], path: Path): void => {
    forEachRepeat(
      components,
      ({ order }) => order,
      ({ order }, index) => findings.refuse([...path, index, 'order'], say('repeatedOrder', { order })),
    );
    const beyond = components.find(({ order }) => order > maxOrder);
    if (beyond) findings.warn(path, say('aboveMaxOrder', { maxOrder, order: beyond.order }));
  };
  const checkSpectrum = (spectrum: Spectrum, path: Path): void => {
    checkOrders(spectrum, path);
    const odd = spectrum.findIndex((part) => part.order === 1 && (part.percent !== 100 || part.angleDeg));
    if (odd >= 0) findings.warn([...path, odd], say('fundamentalIgnored'));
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
