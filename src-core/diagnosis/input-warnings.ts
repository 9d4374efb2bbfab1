import { kindOf, type Filter } from '../devices/filter';
import { amperes } from '../devices/quantities';
import { say, type Message } from '../messages/phrase';
import { nameOf } from '../project/names';
import {
  busVoltageV,
  installedFilters,
  settingOf,
  supplyIn,
  type Cable,
  type Option,
  type Project,
} from '../project/project';

/** 1 mm² of copper has 18 Ω/km and an overhead line 0.4 Ω/km of reactance; the zero sequence, four times that. */
const MOST_OHM_PER_KM = { rOhmPerKm: 25, xOhmPerKm: 2, r0OhmPerKm: 100, x0OhmPerKm: 8 } as const;
/** Heavy busway has about 0.01 Ω/km. */
const LEAST_OHM_PER_KM = 0.003;
const MOST_FAULT_KILOAMPS = 300;
const LEAST_BUS_VOLTS = 100;

type Element = { id: string; name?: string };

const about = (element: Element, value: number, factor: number) => ({
  name: nameOf(element),
  value,
  suggested: value * factor,
});

const milliohms = (element: Element, field: string, value: number): Message =>
  say('warning:ohmsLookLikeMilliohms', { ...about(element, value, 1e-3), field });

function cableWarnings(cable: Cable): Message[] {
  const ohmPerKm = Math.hypot(cable.rOhmPerKm, cable.xOhmPerKm);
  if (ohmPerKm < LEAST_OHM_PER_KM) return [say('warning:ohmsLookPerMetre', about(cable, ohmPerKm, 1e3))];
  return (Object.keys(MOST_OHM_PER_KM) as (keyof typeof MOST_OHM_PER_KM)[]).flatMap((field) => {
    const value = cable[field] ?? 0;
    return value > MOST_OHM_PER_KM[field] ? [milliohms(cable, field, value)] : [];
  });
}

function filterWarnings(project: Project, filter: Filter): Message[] {
  const typed = kindOf(filter).implausibleOhms?.(filter, settingOf(project, filter).voltageV);
  return typed ? [milliohms(filter, typed.field, typed.value)] : [];
}

/** A scenario that moves the supply keeps every field that it does not set, which a generator should not. */
function supplyWarnings(project: Project): Message[] {
  const tooStrong = project.scenarios.flatMap((scenario) => {
    const { shortCircuitMva, bus } = supplyIn(project, scenario);
    const voltageV = busVoltageV(project, bus);
    const kiloamps = amperes(shortCircuitMva, voltageV);
    if (kiloamps <= MOST_FAULT_KILOAMPS || voltageV < LEAST_BUS_VOLTS) return [];
    const suggested = shortCircuitMva / 1000;
    return say('warning:shortCircuitLooksLikeKva', { value: shortCircuitMva, suggested, kiloamps });
  });
  const inherited = project.scenarios.flatMap((each) => {
    const { supply } = each;
    if (supply?.bus === undefined || supply.bus === project.supply.bus) return [];
    const scenario = nameOf(each);
    if (supply.shortCircuitMva === undefined) return [say('warning:movedSupplyKeepsStrength', { scenario })];
    const keepsBackground = supply.background === undefined && project.supply.background.length > 0;
    return keepsBackground ? [say('warning:movedSupplyKeepsBackground', { scenario })] : [];
  });
  return [...inherited, ...tooStrong.slice(0, 1)];
}

/** Values that look mistyped. Nothing is solved, so these can explain a load flow that fails. */
export function inputWarnings(project: Project, option: Option): Message[] {
  return [
    ...project.buses
      .filter(({ voltageV }) => voltageV < LEAST_BUS_VOLTS)
      .map((each) => say('warning:voltsLookLikeKilovolts', about(each, each.voltageV, 1e3))),
    ...supplyWarnings(project),
    ...project.transformers
      .filter(({ impedancePercent }) => impedancePercent < 0.5)
      .map((each) => say('warning:impedanceLooksPerUnit', about(each, each.impedancePercent, 100))),
    ...project.cables.flatMap(cableWarnings),
    ...installedFilters(project, option).flatMap((filter) => filterWarnings(project, filter)),
  ];
}
