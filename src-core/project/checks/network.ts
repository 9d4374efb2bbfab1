import { say } from '../../messages/phrase';
import { reachable } from '../../numerics/graph';
import type { Path } from '../paths';
import type { Cable, ParsedProject } from '../project';
import { parseVectorGroup } from '../vector-group';
import { quote, type Findings } from './findings';

const LEAST_OHM_PER_KM = 1e-9;

function checkCable(cable: Cable, path: Path, voltages: Map<string, number>, findings: Findings): void {
  const fromV = voltages.get(cable.from);
  const toV = voltages.get(cable.to);
  if (fromV && toV && fromV !== toV)
    findings.refuse(
      [...path, 'to'],
      say('network:cableBetweenVoltages', { from: quote(cable.from), to: quote(cable.to), fromV, toV }),
    );
  if (cable.rOhmPerKm + cable.xOhmPerKm < LEAST_OHM_PER_KM)
    findings.refuse([...path, 'rOhmPerKm'], say('network:cableWithoutImpedance'));
  else if ((cable.r0OhmPerKm ?? cable.rOhmPerKm) + (cable.x0OhmPerKm ?? cable.xOhmPerKm) < LEAST_OHM_PER_KM)
    findings.refuse([...path, 'r0OhmPerKm'], say('network:cableWithoutImpedance'));
}

/** Branches can be built, and every bus hangs from the supply or from some scenario's standby supply. */
export function checkNetwork(project: ParsedProject, findings: Findings): void {
  const voltages = new Map(project.buses.map((bus) => [bus.id, bus.voltageV]));
  const checkGroups = (items: { vectorGroup: string }[], path: Path): void =>
    items.forEach(({ vectorGroup }, index) => {
      if (parseVectorGroup(vectorGroup)) return;
      const message = say('network:impossibleVectorGroup', { group: quote(vectorGroup) });
      findings.refuse([...path, index, 'vectorGroup'], message);
    });

  for (const list of ['transformers', 'cables'] as const)
    project[list].forEach(({ from, to }, index) => {
      if (from === to)
        findings.refuse([list, index, 'to'], say('network:branchToItself', { bus: quote(to) }));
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
  const reached = reachable(supplied, branches);
  project.buses.forEach((bus, index) => {
    if (!reached.has(bus.id)) findings.refuse(['buses', index], say('network:unconnectedBus'));
  });
}
