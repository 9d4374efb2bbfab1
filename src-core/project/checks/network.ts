import { phrasebook } from '../../messages/phrase';
import type { Cable, ParsedProject } from '../project';
import { parseVectorGroup } from '../vector-group';
import { quote, type Findings, type Path } from './findings';

const say = phrasebook({
  branchToItself: {
    en: 'Both ends are on bus {bus}. Join two different buses.',
    'pt-BR': 'As duas pontas estão na barra {bus}. Ligue duas barras diferentes.',
    'pt-PT': 'As duas extremidades estão no barramento {bus}. Ligue dois barramentos diferentes.',
  },
  cableBetweenVoltages: {
    en: 'A cable cannot join {from} at {fromV} V to {to} at {toV} V. Use a transformer, or correct a bus voltage.',
    'pt-BR':
      'Um cabo não pode ligar {from}, de {fromV} V, a {to}, de {toV} V. Use um transformador ou corrija a tensão de uma barra.',
    'pt-PT':
      'Um cabo não pode ligar {from}, de {fromV} V, a {to}, de {toV} V. Use um transformador ou corrija a tensão de um barramento.',
  },
  cableWithoutImpedance: {
    en: 'Resistance and reactance are both zero. Give at least one, or merge the two buses.',
    'pt-BR': 'A resistência e a reatância são ambas zero. Informe pelo menos uma, ou una as duas barras.',
    'pt-PT':
      'A resistência e a reatância são ambas zero. Indique pelo menos uma, ou junte os dois barramentos.',
  },
  impossibleVectorGroup: {
    en: '{group} is not a possible vector group. Write D, Y or YN, then d, y, yn, z or zn, then a clock number from 0 to 11: odd for Dy, Yd and Yz (Dyn11), even for Yy, Dd and Dz (YNyn0).',
    'pt-BR':
      '{group} não é um grupo de ligação possível. Escreva D, Y ou YN, depois d, y, yn, z ou zn, depois o índice horário de 0 a 11: ímpar para Dy, Yd e Yz (Dyn11), par para Yy, Dd e Dz (YNyn0).',
    'pt-PT':
      '{group} não é um grupo de ligações possível. Escreva D, Y ou YN, depois d, y, yn, z ou zn, depois o índice horário de 0 a 11: ímpar para Dy, Yd e Yz (Dyn11), par para Yy, Dd e Dz (YNyn0).',
  },
  unconnectedBus: {
    en: 'This bus is not connected to the supply. Join it with a cable or a transformer, or remove it.',
    'pt-BR': 'Esta barra não está ligada à alimentação. Ligue-a com um cabo ou transformador, ou remova-a.',
    'pt-PT':
      'Este barramento não está ligado à alimentação. Ligue-o com um cabo ou transformador, ou remova-o.',
  },
});

const LEAST_OHM_PER_KM = 1e-9;

export interface Link {
  from: string;
  to: string;
  /** How far `to` lags `from`. */
  shiftDeg?: number;
}

/** The buses that can be reached from `starts`, each with its lag along the first route found. */
export function lagsFrom(starts: string[], links: readonly Link[]): Map<string, number> {
  const neighbours = new Map<string, [bus: string, shiftDeg: number][]>();
  const join = (from: string, to: string, shiftDeg: number): void => {
    if (!neighbours.has(from)) neighbours.set(from, []);
    neighbours.get(from)?.push([to, shiftDeg]);
  };
  for (const { from, to, shiftDeg = 0 } of links) {
    join(from, to, shiftDeg);
    join(to, from, -shiftDeg);
  }
  const lags = new Map(starts.map((bus) => [bus, 0]));
  for (const [bus, lagDeg] of lags)
    for (const [next, shiftDeg] of neighbours.get(bus) ?? [])
      if (!lags.has(next)) lags.set(next, lagDeg + shiftDeg);
  return lags;
}

function checkCable(cable: Cable, path: Path, voltages: Map<string, number>, findings: Findings): void {
  const fromV = voltages.get(cable.from);
  const toV = voltages.get(cable.to);
  if (fromV && toV && fromV !== toV)
    findings.refuse(
      [...path, 'to'],
      say('cableBetweenVoltages', { from: quote(cable.from), to: quote(cable.to), fromV, toV }),
    );
  if (cable.rOhmPerKm + cable.xOhmPerKm < LEAST_OHM_PER_KM)
    findings.refuse([...path, 'rOhmPerKm'], say('cableWithoutImpedance'));
  else if ((cable.r0OhmPerKm ?? cable.rOhmPerKm) + (cable.x0OhmPerKm ?? cable.xOhmPerKm) < LEAST_OHM_PER_KM)
    findings.refuse([...path, 'r0OhmPerKm'], say('cableWithoutImpedance'));
}

/** Branches can be built, and every bus hangs from the supply or from some scenario's standby supply. */
export function checkNetwork(project: ParsedProject, findings: Findings): void {
  const voltages = new Map(project.buses.map((bus) => [bus.id, bus.voltageV]));
  const checkGroups = (items: { vectorGroup: string }[], path: Path): void =>
    items.forEach(({ vectorGroup }, index) => {
      if (parseVectorGroup(vectorGroup)) return;
      const message = say('impossibleVectorGroup', { group: quote(vectorGroup) });
      findings.refuse([...path, index, 'vectorGroup'], message);
    });

  for (const list of ['transformers', 'cables'] as const)
    project[list].forEach(({ from, to }, index) => {
      if (from === to) findings.refuse([list, index, 'to'], say('branchToItself', { bus: quote(to) }));
    });
  project.cables.forEach((cable, index) => checkCable(cable, ['cables', index], voltages, findings));
  checkGroups(project.transformers, ['transformers']);
  project.options.forEach((option, index) =>
    checkGroups(option.vectorGroupSwaps, ['options', index, 'vectorGroupSwaps']),
  );

  const branches = [...project.transformers, ...project.cables];
  const supplied = [
    project.supply.bus,
    ...project.scenarios.flatMap(({ generator, supply }) => (generator ?? supply)?.bus ?? []),
  ];
  // A misspelt end cuts off everything behind it, and has been reported already.
  const ends = [...supplied, ...branches.flatMap(({ from, to }) => [from, to])];
  if (!ends.every((bus) => voltages.has(bus))) return;
  const reached = lagsFrom(supplied, branches);
  project.buses.forEach((bus, index) => {
    if (!reached.has(bus.id)) findings.refuse(['buses', index], say('unconnectedBus'));
  });
}
