import { neutralRms, spectrumOf } from '../solver/spectrum';
import { branchPower, correctionKvar, powerFactor } from '../equipment/power-factor';
import type { Solution } from '../solver/solution';
import { ZERO } from '../numerics/complex';
import { triple } from '../numerics/sequence';
import type { Limits } from '../project/project';
import type { PowerFactorRow, ScenarioResult } from './types';

const byId = <From, To>(
  values: ReadonlyMap<string, From>,
  convert: (value: From, id: string) => To,
): Record<string, To> => Object.fromEntries([...values].map(([id, value]) => [id, convert(value, id)]));

export function scenarioResult(solution: Solution): ScenarioResult {
  const { orders, state } = solution;
  const none = orders.map(() => triple(() => ZERO));
  const banks = byId(state.steps, ({ kvar }, id) => ({
    current: spectrumOf(orders, solution.filters.get(id) ?? none),
    kvarOn: kvar,
  }));
  return {
    buses: byId(solution.buses, (voltage) => ({ voltage: spectrumOf(orders, voltage) })),
    branches: byId(solution.branches, ({ current }, id) => ({
      current: spectrumOf(orders, current),
      neutralA: neutralRms(current),
      ...branchPower(solution, id),
    })),
    filters: { ...byId(solution.filters, (current) => ({ current: spectrumOf(orders, current) })), ...banks },
    loads: byId(solution.loads, (current, id) => {
      const dcVoltageV = solution.energised.rectifiers.get(id)?.dcVoltageV;
      return {
        current: spectrumOf(orders, current),
        neutralA: neutralRms(current),
        ...(dcVoltageV && { dcVoltageV }),
      };
    }),
  };
}

export function powerFactorRow({ pcc, minPowerFactor }: Limits, solution: Solution): PowerFactorRow {
  const { kw, kvar } = branchPower(solution, pcc);
  return {
    scenario: solution.scenario,
    kw,
    kvar,
    powerFactor: powerFactor(kw, kvar),
    leading: kvar < -1e-6 * Math.max(1, Math.hypot(kw, kvar)),
    kvarToTarget: minPowerFactor === undefined ? null : correctionKvar(kw, kvar, minPowerFactor),
  };
}
