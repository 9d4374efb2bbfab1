import { ratedKvar } from '../equipment/capacitor-duty';
import { capacitanceUf, inductanceMh } from '../equipment/part-duty';
import { buyBank, type BoughtBank } from '../equipment/purchase';
import type { SizedPart, SizedPassive } from '../equipment/sizing';
import { stepsOf } from '../equipment/steps';
import type { Project } from '../project/project';
import { rating } from './bill-phrases';
import { isSwitched, type CostModel } from './cost-model';
import { atLeast, billLine, pricedItem, stated, type Owner, type PricedItem } from './priced-item';

/** Switchgear for capacitors is rated for at least the current that IEEE 18 lets them carry. */
const SWITCHGEAR_FACTOR = 1.35;

type Branch = SizedPassive & { bank: BoughtBank };

const ownerOf = ({ filter }: Branch): Owner => ({ filter: filter.id, bus: filter.bus });
const builtKvar = ({ filter, bank }: Branch): number => filter.kvar * bank.factor;

/** A larger bank draws more in proportion; a smaller one may still have to take the same harmonics. */
const currentFactor = ({ bank }: Branch): number => Math.max(1, bank.factor);

function stockedItem(branch: Branch, stocked: NonNullable<BoughtBank['stocked']>): PricedItem {
  const lines = () =>
    stocked.pick().map(({ part: { id, kvar, ratedVoltageV, price }, count }) => {
      const connection = rating(branch.filter.wires === 4 ? 'fourWires' : 'threeWires');
      const words = rating('capacitorUnit', {
        part: branch.main.label,
        kvar,
        volts: ratedVoltageV,
        connection,
        id,
      });
      return billLine(ownerOf(branch), 'capacitorUnit', 'capacitor', words, price, count);
    });
  return { price: stocked.price, costClass: 'capacitor', lines };
}

function partItem(project: Project, model: CostModel, branch: Branch, part: SizedPart): PricedItem {
  const { busVoltageV: busV, bank } = branch;
  const isMain = part === branch.main;
  if (isMain && bank.stocked) return stockedItem(branch, bank.stocked);
  const { label, stresses } = part;
  const ohm = part.ohm / bank.factor;
  const moreCurrent = currentFactor(branch);
  if (part.type === 'capacitor') {
    const volts = part.ratedVoltageV! * (isMain ? 1 : moreCurrent / bank.factor);
    const shownV = isMain ? volts : atLeast(volts);
    const microfarads = stated(capacitanceUf(ohm, project.frequencyHz));
    const describe = () =>
      rating('capacitor', { part: label, kvar: stated(ratedKvar(ohm, shownV)), volts: shownV, microfarads });
    return pricedItem(
      ownerOf(branch),
      'capacitor',
      model.capacitor(busV, ratedKvar(ohm, volts)),
      describe,
      'capacitor',
    );
  }
  if (part.type === 'resistor') {
    const watts = (model.partMargin * stresses.powerVa.value * moreCurrent ** 2) / bank.factor;
    return pricedItem(ownerOf(branch), 'resistor', model.resistor(busV, watts), () =>
      rating('resistor', { part: label, ohms: stated(ohm), watts: atLeast(watts) }),
    );
  }
  const windingOhm =
    part.windingOhm || (branch.filter.order! * part.ohm) / project.designRules.dampedReactorQ;
  const amps = model.partMargin * moreCurrent * stresses.rmsCurrentA.value;
  return pricedItem(ownerOf(branch), 'reactor', model.reactor(busV, ohm, amps), () =>
    rating('reactor', {
      part: label,
      millihenries: stated(inductanceMh(ohm, project.frequencyHz)),
      amps: atLeast(amps),
      peak: atLeast(model.partMargin * moreCurrent * Math.SQRT2 * stresses.sumCurrentA.value),
      milliohms: stated((1000 * windingOhm) / bank.factor),
    }),
  );
}

function branchItems(project: Project, model: CostModel, branch: Branch, switched: boolean): PricedItem[] {
  const { busVoltageV: volts, main, bank } = branch;
  const worstA = branch.phase.value;
  const ratedA = (1000 * bank.ratedKvar) / (Math.sqrt(3) * main.ratedVoltageV);
  const amps = Math.max(SWITCHGEAR_FACTOR * ratedA, model.partMargin * currentFactor(branch) * worstA);
  const describe = () => rating('switchgear', { volts, amps: atLeast(amps) });
  return [
    ...branch.parts.map((part) => partItem(project, model, branch, part)),
    pricedItem(ownerOf(branch), 'protection', model.branch(volts, builtKvar(branch)), describe),
    ...(switched
      ? [pricedItem(ownerOf(branch), 'stage', model.stage(volts, builtKvar(branch)), describe)]
      : []),
  ];
}

/** The new passive branches of one bus, and what they share. */
export function passiveItems(project: Project, model: CostModel, onBus: SizedPassive[]): PricedItem[] {
  const branches = onBus.flatMap(stepsOf).map((sized) => ({ ...sized, bank: buyBank(project, sized) }));
  const volts = onBus[0].busVoltageV;
  const shared = { filter: null, bus: onBus[0].filter.bus };
  const kvar = branches.reduce((sum, branch) => sum + builtKvar(branch), 0);
  const switched = isSwitched(
    branches.length,
    onBus.some(({ filter }) => filter.offIn.length > 0),
  );
  const controller = () => rating('controller', { count: branches.length });
  return [
    ...branches.flatMap((branch) => branchItems(project, model, branch, switched)),
    pricedItem(shared, 'panel', model.panel(volts, kvar), () =>
      rating('panel', { volts, kvar: stated(kvar) }),
    ),
    ...(switched ? [pricedItem(shared, 'controller', model.controller(volts), controller)] : []),
  ];
}
