import { isPassive, type Filter } from '../../devices/filter';
import { phrasebook } from '../../messages/phrase';
import { asFeeder, feedersOf } from '../feeders';
import { SUPPLY, type Project } from '../project';
import { quote, quoteAll, type Findings, type Path } from './findings';

const say = phrasebook({
  controlWithoutSteps: {
    en: 'A controller switches steps, and this bank has none. Give stepsKvar, or remove the controller.',
    'pt-BR':
      'Um controlador manobra estágios, e este banco não tem nenhum. Informe stepsKvar ou remova o controlador.',
    'pt-PT':
      'Um regulador manobra escalões, e esta bateria não tem nenhum. Indique stepsKvar ou remova o regulador.',
  },
  controllerIsBlind: {
    en: 'A controller that measures at {branch} cannot see its bank: the power of bus {bus} does not pass there. Measure at one of {feeders}.',
    'pt-BR':
      'Um controlador que mede em {branch} não enxerga o seu banco: a potência da barra {bus} não passa por ali. Meça em um destes: {feeders}.',
    'pt-PT':
      'Um regulador que mede em {branch} não vê a sua bateria: a potência do barramento {bus} não passa por aí. Meça num destes: {feeders}.',
  },
  controllersDisagree: {
    en: 'Banks on one bus share one controller, but {other} has another target or measures elsewhere. Give both the same settings.',
    'pt-BR':
      'Os bancos de uma barra compartilham um controlador, mas {other} tem outro alvo ou mede em outro ponto. Dê aos dois os mesmos ajustes.',
    'pt-PT':
      'As baterias de um barramento partilham um regulador, mas {other} tem outro objetivo ou mede noutro ponto. Dê às duas as mesmas regulações.',
  },
});

/** Each controller has steps to switch, sees them, and is the only one on its bus. */
export function checkControllers(project: Project, findings: Findings): void {
  const { scenarios, equipment } = project;
  const check = (filters: Filter[], listPath: Path, kept: Filter[]): void =>
    filters.forEach((bank, index) => {
      if (!isPassive(bank) || !bank.control) return;
      const { bus, control } = bank;
      const { at } = control;
      const path = [...listPath, index, 'control'];
      if (!bank.stepsKvar) findings.refuse(path, say('controlWithoutSteps'));
      if (
        at !== undefined &&
        scenarios.every((scenario) => asFeeder(project, scenario, at, bus).length === 0)
      ) {
        const direct = scenarios.flatMap((scenario) => feedersOf(project, scenario, bus));
        const feeders = quoteAll([...new Set([...direct.map(({ branch }) => branch), SUPPLY])]);
        findings.refuse(
          [...path, 'at'],
          say('controllerIsBlind', { branch: quote(at), bus: quote(bus), feeders }),
        );
      }
      const measuredAt = (branch?: string): string =>
        branch ?? String(feedersOf(project, scenarios[0], bus).map((feeder) => feeder.branch));
      const other = [...kept, ...filters.slice(0, index)]
        .filter(isPassive)
        .find(
          (each) =>
            each.bus === bus &&
            each.control &&
            (each.control.targetPowerFactor !== control.targetPowerFactor ||
              measuredAt(each.control.at) !== measuredAt(at)),
        );
      if (other) findings.refuse(path, say('controllersDisagree', { other: quote(other.id) }));
    });
  check(equipment, ['equipment'], []);
  project.options.forEach(({ filters, remove }, index) =>
    check(
      filters,
      ['options', index, 'filters'],
      equipment.filter(({ id }) => !remove.includes(id)),
    ),
  );
}
