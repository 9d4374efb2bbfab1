import { largestBy } from '../../diagnosis/severity';
import type { ScanTarget } from '../../diagnosis/study/study-result';
import { filterRatings, describeDeviation } from '../../evaluation/wording';
import { isActive, isPassive, isWinding, kindOf } from '../../devices/filter';
import { phrasebook } from '../../messages/phrase';
import { activeSettings } from '../../results/active-settings';
import { rectifierChanges } from '../../results/rectifier-changes';
import { headroom } from '../../evaluation/headroom';
import { headroomTable } from '../../results/tables/confidence-tables';
import { earthFaultTables } from '../../results/tables/earth-fault-table';
import { filterSchematic } from '../diagram/schematic';
import {
  rectifierFigures,
  colourOf,
  heaviestScenario,
  scanFigure,
  waveformFigure,
} from '../figures/harmonic-figures';
import { oneLineFigures, sketchPicture } from '../figures/one-line-figures';
import { spectrumFigures } from '../figures/spectrum-figures';
import { stepFigures } from '../figures/step-figure';
import type { Composer } from '../page/composer';
import { COLOURS } from '../page/theme';
import type { Case, Study } from '../../results/study';
import { bankTables } from '../../results/tables/bank-tables';
import { interlockTables } from '../../results/tables/generator-tables';
import { dutyTable } from '../../results/tables/check-tables';
import * as tables from '../../results/tables/design-tables';
import { otherWorks } from '../../results/tables/option-tables';
import {
  RECTIFIERS_SHOWN,
  rectifierSentences,
  rectifiersTable,
  sayOfRectifiers,
} from '../../results/tables/rectifier-tables';
import { filtersTable } from '../../results/tables/site-tables';
import { filterName, joined, optionName } from '../../results/wording';

const say = phrasebook({
  scope: { en: 'What it consists of', 'pt-BR': 'Em que consiste', 'pt-PT': 'Em que consiste' },
  scopeLead: {
    en: 'This section sets out the option “{name}”.',
    'pt-BR': 'Esta seção detalha a opção “{name}”.',
    'pt-PT': 'Esta secção detalha a opção «{name}».',
  },
  newEquipment: { en: 'New equipment', 'pt-BR': 'Novos equipamentos', 'pt-PT': 'Novos equipamentos' },
  oneLine: {
    en: 'One-line diagram with the design',
    'pt-BR': 'Diagrama unifilar com a solução',
    'pt-PT': 'Esquema unifilar com a solução',
  },
  circuits: {
    en: 'Circuits, values and ratings',
    'pt-BR': 'Circuitos, valores e especificações',
    'pt-PT': 'Circuitos, valores e especificações',
  },
  steppedBanks: {
    en: 'Steps and controller',
    'pt-BR': 'Estágios e controlador',
    'pt-PT': 'Escalões e regulador',
  },
  withGenerator: { en: 'On the generator', 'pt-BR': 'No gerador', 'pt-PT': 'No gerador' },
  circuitsLead: {
    en: 'Currents, voltages and losses are the worst case that each component must withstand.',
    'pt-BR': 'Correntes, tensões e perdas são as do pior caso que cada componente deve suportar.',
    'pt-PT': 'Correntes, tensões e perdas são as do pior caso que cada componente deve suportar.',
  },
  starLead: {
    en: 'Values are per phase of the equivalent star; voltages are line to line; powers and losses are of all three phases.',
    'pt-BR':
      'Os valores são por fase da estrela equivalente; as tensões são de linha; potências e perdas são das três fases.',
    'pt-PT':
      'Os valores são por fase da estrela equivalente; as tensões são compostas; as potências e as perdas são das três fases.',
  },
  orderByTheBill: {
    en: 'These are the design values: order from the bill of materials, whose reactors suit the capacitors really bought.',
    'pt-BR':
      'Estes são os valores de projeto: a compra deve seguir a lista de materiais, cujos reatores se ajustam aos capacitores de fato adquiridos.',
    'pt-PT':
      'Estes são os valores de projeto: a encomenda deve seguir a lista de materiais, cujas reatâncias se ajustam aos condensadores realmente comprados.',
  },
  duty: { en: 'Duty margins', 'pt-BR': 'Margens de solicitação', 'pt-PT': 'Margens de solicitação' },
  dutyLead: {
    en: 'The margin is what is left of each rating in the worst case.',
    'pt-BR': 'A margem é o que resta de cada valor nominal no pior caso.',
    'pt-PT': 'A margem é o que resta de cada valor estipulado no pior caso.',
  },
  switching: { en: 'Switching order', 'pt-BR': 'Sequência de manobra', 'pt-PT': 'Sequência de manobra' },
  switchingLead: {
    en: 'Tuned branches switch in from the lowest order and out from the highest. A higher branch left in alone can resonate at a lower harmonic, so a branch that trips must take the higher ones with it.',
    'pt-BR':
      'Os ramos sintonizados entram a partir da menor ordem e saem a partir da maior. Um ramo superior sozinho pode ressoar em uma harmônica inferior; por isso, um ramo que desarma deve desligar os superiores.',
    'pt-PT':
      'Os ramos sintonizados entram a partir da ordem mais baixa e saem a partir da mais alta. Um ramo superior sozinho pode entrar em ressonância numa harmónica inferior; por isso, um ramo que dispara tem de desligar os superiores.',
  },
  beforeAfter: { en: 'Before and after', 'pt-BR': 'Antes e depois', 'pt-PT': 'Antes e depois' },
  tolerances: { en: 'Under tolerances', 'pt-BR': 'Com as tolerâncias', 'pt-PT': 'Com as tolerâncias' },
  tolerancesLead: {
    en: 'Real capacitors and reactors differ from their nameplates, and the supply changes from hour to hour.',
    'pt-BR': 'Capacitores e reatores reais diferem dos valores de placa, e a rede muda de hora em hora.',
    'pt-PT':
      'Os condensadores e as reatâncias reais diferem dos valores da chapa, e a rede muda de hora a hora.',
  },
  worstPoint: {
    en: 'The deciding check is at its worst with: {deviation}.',
    'pt-BR': 'A verificação decisiva tem o seu pior valor com: {deviation}.',
    'pt-PT': 'A verificação decisiva tem o seu pior valor com: {deviation}.',
  },
  trips: {
    en: 'With a filter out',
    'pt-BR': 'Com um filtro fora de serviço',
    'pt-PT': 'Com um filtro fora de serviço',
  },
  asBuilt: {
    en: 'As built from catalogue parts',
    'pt-BR': 'Com peças de catálogo',
    'pt-PT': 'Com peças de catálogo',
  },
  asBuiltLead: {
    en: 'The parts in the bill of materials differ a little from the design, so the site was solved again with them.',
    'pt-BR':
      'As peças da lista de materiais diferem um pouco do projeto; por isso, a instalação foi recalculada com elas.',
    'pt-PT':
      'As peças da lista de materiais diferem um pouco do projeto; por isso, a instalação foi recalculada com elas.',
  },
  asBuiltFilters: {
    en: 'The equipment as built',
    'pt-BR': 'Os equipamentos como construídos',
    'pt-PT': 'Os equipamentos como construídos',
  },
  construction: {
    en: 'Construction sheets',
    'pt-BR': 'Fichas construtivas',
    'pt-PT': 'Fichas de construção',
  },
});

function writeCircuits(page: Composer, { project }: Study, featured: Case): void {
  const { filters, duty, asBuilt } = featured.assessment;
  if (filters.length === 0) return;
  page.topic(
    say('circuits'),
    say('circuitsLead'),
    ...(filters.some(isPassive)
      ? [say('starLead'), ...(asBuilt.differs ? [say('orderByTheBill')] : [])]
      : []),
  );
  for (const filter of filters) {
    const own = duty.find(({ id, existing }) => id === filter.id && !existing);
    if (!own) continue;
    const sketch = filterSchematic(project, filter, page.printer.language);
    page.subheading(
      joined(
        [filterName(project, featured.option, filter.id), filterRatings(filter, project.scenarios)],
        ' · ',
      ),
    );
    page.beside(sketchPicture(page, sketch, [{ sketch, colour: COLOURS.ink }]), {
      ...tables.ratingsTable(own),
      notes: isActive(filter) ? activeSettings(project, filter) : [],
    });
  }
}

/** For each sequence that the design changes: the bus of its largest filter, in a scenario where that is on. */
function scanTargets(study: Study, { option }: Case): ScanTarget[] {
  const passives = option.filters.filter(isPassive);
  const inZero = option.filters.flatMap((filter) =>
    (isPassive(filter) || isWinding(filter)) && kindOf(filter).usesNeutral(filter) ? filter : [],
  );
  const scenarios = [heaviestScenario(study), ...study.project.scenarios.map(({ id }) => id)];
  return (
    [
      [largestBy(passives, ({ kvar }) => kvar), 1],
      [inZero.at(0), 0],
    ] as const
  ).flatMap(([filter, sequence]) => {
    const scenario = scenarios.find((id) => !filter?.offIn.includes(id));
    return filter && scenario !== undefined ? { scenario, bus: filter.bus, sequence } : [];
  });
}

function writeRectifiers(page: Composer, { project, site }: Study, featured: Case): void {
  const changes = rectifierChanges(site, featured.option);
  const shown = changes.slice(0, RECTIFIERS_SHOWN);
  page.topic(sayOfRectifiers('rectifiers'), sayOfRectifiers('lead'));
  page.bullets(shown.map((change) => joined(rectifierSentences(change), ' ')));
  page.table(rectifiersTable(project, changes));
  rectifierFigures(page, shown, featured);
}

function writeRobustness(page: Composer, { project }: Study, { assessment, option }: Case): void {
  const deviation = assessment.binding?.deviation;
  page.topic(
    say('tolerances'),
    say('tolerancesLead'),
    ...(deviation ? [say('worstPoint', { deviation: describeDeviation(project, option, deviation) })] : []),
  );
  page.table(tables.spreadTable(assessment));
  const reaches = headroom(project, option, assessment.asBuilt.filters);
  if (reaches.length > 0) page.table(headroomTable(reaches));
  page.topic(say('trips'));
  page.table(tables.tripsTable(project, assessment));
  for (const table of earthFaultTables(project, assessment)) page.table(table);
  if (!assessment.asBuilt.differs) return;
  page.topic(say('asBuilt'), say('asBuiltLead'));
  page.table(filtersTable(project, assessment.asBuilt.filters, say('asBuiltFilters')));
  page.table(tables.asBuiltTable(assessment));
}

export function writeDesign(page: Composer, study: Study, featured: Case): void {
  const { project } = study;
  const { assessment, option } = featured;
  page.topic(say('scope'), say('scopeLead', { name: optionName(option) }), assessment.summary);
  page.table(filtersTable(project, assessment.filters, say('newEquipment')));
  page.bullets(otherWorks(project, option));
  oneLineFigures(page, say('oneLine'), project, { option, colour: colourOf(featured) });
  writeCircuits(page, study, featured);

  page.topic(say('steppedBanks'));
  for (const table of bankTables(project, assessment)) page.table(table);
  stepFigures(page, study, featured);
  page.topic(say('withGenerator'));
  for (const table of interlockTables(project, assessment)) page.table(table);

  page.topic(say('duty'), say('dutyLead'));
  page.table(dutyTable(project, assessment));
  if (assessment.switching.some(({ steps }) => steps.length > 1)) {
    page.topic(say('switching'), say('switchingLead'));
    page.table(tables.switchingTable(project, assessment));
  }

  page.topic(say('beforeAfter'));
  page.table(tables.beforeAfterTable(study, featured));
  spectrumFigures(page, study, featured);
  for (const target of scanTargets(study, featured)) scanFigure(page, study, target, featured);
  waveformFigure(page, study, featured);
  writeRectifiers(page, study, featured);
  writeRobustness(page, study, featured);

  page.topic(say('construction'));
  for (const duty of assessment.duty)
    for (const table of tables.constructionTables(duty, filterName(project, assessment, duty.id)))
      page.table(table);
}
