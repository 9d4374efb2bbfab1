import { isPassive } from '../../devices/filter';
import { mainCapacitorOhm } from '../../devices/passive-kinds';
import { say } from '../../messages/phrase';
import { stated } from '../../numerics/rounding';
import { busVoltageV, type Project } from '../project';
import { quote, type Findings } from './findings';

/** A bank that re-equips an old one has that one's capacitors: otherwise it would be priced without its own. */
export function checkReuse(project: Project, findings: Findings): void {
  project.options.forEach(({ filters, remove }, option) => {
    const left = project.equipment.filter(isPassive).filter(({ id }) => remove.includes(id));
    filters.forEach((bank, index) => {
      if (!isPassive(bank) || bank.reuses === undefined) return;
      const path = ['options', option, 'filters', index, 'reuses'];
      const id = quote(bank.reuses);
      const at = left.findIndex((each) => each.id === bank.reuses && each.bus === bank.bus);
      if (at < 0) return findings.refuse(path, say('reuse:reusedStays', { id }));
      const [old] = left.splice(at, 1);
      const volts = old.ratedVoltageV ?? busVoltageV(project, old.bus);
      const count = old.stepsKvar?.length ?? 1;
      const share = mainCapacitorOhm(bank, 1) / mainCapacitorOhm(old, 1);
      if (
        Math.abs(share - 1) > 0.01 ||
        bank.ratedVoltageV !== volts ||
        (bank.stepsKvar?.length ?? 1) !== count
      )
        findings.refuse(
          path,
          say('reuse:reusedDiffers', { id, kvar: stated(share * bank.kvar), count, volts }),
        );
    });
  });
}
