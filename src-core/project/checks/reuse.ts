import { isPassive, type PassiveFilter } from '../../devices/filter';
import { SERIES, XC } from '../../devices/ladder';
import { passiveLadder } from '../../devices/passive-kinds';
import { phrasebook } from '../../messages/phrase';
import { busVoltageV, type Project } from '../project';
import { quote, type Findings } from './findings';

const say = phrasebook({
  reusedStays: {
    en: 'Only a bank on this bus that the option takes out can be re-equipped, and only once. List {id} in remove, or drop reuses.',
    'pt-BR':
      'Só um banco desta barra que a opção retira pode ser adaptado, e uma só vez. Inclua {id} em remove ou apague reuses.',
    'pt-PT':
      'Só uma bateria deste barramento que a opção retira pode ser adaptada, e uma só vez. Inclua {id} em remove ou apague reuses.',
  },
  reusedDiffers: {
    en: 'The capacitors of {id} make {kvar} kvar at this tuning, in {count} {count:step|steps} rated {volts} V. Give those figures, or drop reuses to buy new capacitors.',
    'pt-BR':
      'Os capacitores de {id} dão {kvar} kvar nesta sintonia, em {count} {count:estágio|estágios} de {volts} V. Informe esses valores ou apague reuses para comprar capacitores novos.',
    'pt-PT':
      'Os condensadores de {id} dão {kvar} kvar nesta sintonia, em {count} {count:escalão|escalões} de {volts} V. Indique esses valores ou apague reuses para comprar condensadores novos.',
  },
});

const capacitorOhm = (bank: PassiveFilter): number => passiveLadder(bank, 1)[SERIES + XC];

/** A bank that re-equips an old one has that one's capacitors: otherwise it would be priced without its own. */
export function checkReuse(project: Project, findings: Findings): void {
  project.options.forEach(({ filters, remove }, option) => {
    const left = project.equipment.filter(isPassive).filter(({ id }) => remove.includes(id));
    filters.forEach((bank, index) => {
      if (!isPassive(bank) || bank.reuses === undefined) return;
      const path = ['options', option, 'filters', index, 'reuses'];
      const id = quote(bank.reuses);
      const at = left.findIndex((each) => each.id === bank.reuses && each.bus === bank.bus);
      if (at < 0) return findings.refuse(path, say('reusedStays', { id }));
      const [old] = left.splice(at, 1);
      const volts = old.ratedVoltageV ?? busVoltageV(project, old.bus);
      const count = old.stepsKvar?.length ?? 1;
      const share = capacitorOhm(bank) / capacitorOhm(old);
      if (
        Math.abs(share - 1) > 0.01 ||
        bank.ratedVoltageV !== volts ||
        (bank.stepsKvar?.length ?? 1) !== count
      )
        findings.refuse(
          path,
          say('reusedDiffers', { id, kvar: Number((share * bank.kvar).toPrecision(4)), count, volts }),
        );
    });
  });
}
