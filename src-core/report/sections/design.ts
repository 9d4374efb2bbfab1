import { isActive, isPassive, isWinding, kindOf } from '../../devices/filter';
import { filterName } from '../../diagnosis/filter-names';
import type { ScanTarget } from '../../diagnosis/study/study-result';
import { headroom } from '../../evaluation/headroom';
import { describeDeviation, filterRatings } from '../../evaluation/wording';
import { say } from '../../messages/phrase';
import { largestBy } from '../../numerics/lists';
import { activeSettings } from '../../results/active-settings';
import { rectifierChanges } from '../../results/rectifier-changes';
import type { Case, Study } from '../../results/study';
import { bankTables } from '../../results/tables/bank-tables';
import { dutyTable } from '../../results/tables/check-tables';
import { headroomTable } from '../../results/tables/confidence-tables';
import * as tables from '../../results/tables/design-tables';
import { earthFaultTable } from '../../results/tables/earth-fault-table';
import { interlockTable } from '../../results/tables/generator-tables';
import { otherWorks } from '../../results/tables/option-tables';
import { RECTIFIERS_SHOWN, rectifierSentences, rectifiersTable } from '../../results/tables/rectifier-tables';
import { filtersTable } from '../../results/tables/site-tables';
import { joined, optionName } from '../../results/wording';
import {
  colourOf,
  heaviestScenario,
  rectifierFigures,
  scanFigure,
  waveformFigure,
} from '../figures/harmonic-figures';
import { oneLineFigures, schematicPicture } from '../figures/one-line-figures';
import { spectrumFigures } from '../figures/spectrum-figures';
import { stepFigures } from '../figures/step-figure';
import type { Composer } from '../page/composer';

function writeCircuits(page: Composer, { project }: Study, featured: Case): void {
  const { filters, duty, asBuilt } = featured.evaluation;
  if (filters.length === 0) return;
  const hasPassive = filters.some(isPassive);
  page.topic(
    say('design:circuits'),
    say('design:circuitsLead'),
    hasPassive && say('design:starLead'),
    hasPassive && asBuilt.differs && say('design:orderByTheBill'),
  );
  for (const filter of filters) {
    const own = duty.find(({ id, existing }) => id === filter.id && !existing);
    if (!own) continue;
    const name = filterName(project, featured.option, filter.id);
    page.subheading(joined([name, filterRatings(filter, project.scenarios)], ' · '));
    const notes = isActive(filter) ? activeSettings(project, filter) : [];
    page.beside(schematicPicture(page, project, filter), { ...tables.ratingsTable(own), notes });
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
  page.topic(say('rectifierTables:rectifiers'), say('rectifierTables:lead'));
  page.bullets(shown.map((change) => joined(rectifierSentences(change), ' ')));
  page.table(rectifiersTable(project, changes));
  rectifierFigures(page, shown, featured);
}

function writeRobustness(page: Composer, { project }: Study, { evaluation, option }: Case): void {
  const deviation = evaluation.binding?.deviation;
  page.topic(
    say('design:tolerances'),
    say('design:tolerancesLead'),
    deviation && say('design:worstPoint', { deviation: describeDeviation(project, option, deviation) }),
  );
  page.tables(
    tables.spreadTable(evaluation),
    headroomTable(headroom(project, option, evaluation.asBuilt.filters)),
  );
  page.topic(say('design:trips'));
  page.tables(tables.tripsTable(project, evaluation), earthFaultTable(project, evaluation));
  page.topic(say('design:asBuilt'), say('design:asBuiltLead'));
  page.tables(...tables.asBuiltTables(project, evaluation));
}

export function writeDesign(page: Composer, study: Study, featured: Case): void {
  const { project } = study;
  const { evaluation, option } = featured;
  page.topic(say('design:scope'), say('design:scopeLead', { name: optionName(option) }), evaluation.summary);
  page.table(filtersTable(project, evaluation.filters, say('design:newEquipment')));
  page.bullets(otherWorks(project, option));
  oneLineFigures(page, say('design:oneLine'), project, { option, colour: colourOf(featured) });
  writeCircuits(page, study, featured);

  page.topic(say('design:steppedBanks'));
  page.tables(...bankTables(project, evaluation));
  stepFigures(page, study, featured);
  page.topic(say('common:onGenerator'));
  page.table(interlockTable(project, evaluation));

  page.topic(say('design:duty'), say('design:dutyLead'));
  page.table(dutyTable(project, evaluation));
  page.topic(say('design:switching'), say('design:switchingLead'));
  page.table(tables.switchingTable(project, evaluation));

  page.topic(say('design:beforeAfter'));
  page.table(tables.beforeAfterTable(study, featured));
  spectrumFigures(page, study, featured);
  for (const target of scanTargets(study, featured)) scanFigure(page, study, target, featured);
  waveformFigure(page, study, featured);
  writeRectifiers(page, study, featured);
  writeRobustness(page, study, featured);

  page.topic(say('design:construction'));
  for (const duty of evaluation.duty)
    page.tables(...tables.constructionTables(duty, filterName(project, evaluation, duty.id)));
}
