import type { ScanTarget } from '../../diagnosis/study/study-result';
import { filterRatings, describeDeviation } from '../../evaluation/wording';
import { isActive, isPassive, isWinding, kindOf } from '../../devices/filter';
import { say } from '../../messages/phrase';
import { largestBy } from '../../numerics/lists';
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
import { RECTIFIERS_SHOWN, rectifierSentences, rectifiersTable } from '../../results/tables/rectifier-tables';
import { filtersTable } from '../../results/tables/site-tables';
import { filterName, joined, optionName } from '../../results/wording';

function writeCircuits(page: Composer, { project }: Study, featured: Case): void {
  const { filters, duty, asBuilt } = featured.evaluation;
  if (filters.length === 0) return;
  page.topic(
    say('design:circuits'),
    say('design:circuitsLead'),
    ...(filters.some(isPassive)
      ? [say('design:starLead'), ...(asBuilt.differs ? [say('design:orderByTheBill')] : [])]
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
    ...(deviation
      ? [say('design:worstPoint', { deviation: describeDeviation(project, option, deviation) })]
      : []),
  );
  page.table(tables.spreadTable(evaluation));
  const reaches = headroom(project, option, evaluation.asBuilt.filters);
  if (reaches.length > 0) page.table(headroomTable(reaches));
  page.topic(say('design:trips'));
  page.table(tables.tripsTable(project, evaluation));
  for (const table of earthFaultTables(project, evaluation)) page.table(table);
  if (!evaluation.asBuilt.differs) return;
  page.topic(say('design:asBuilt'), say('design:asBuiltLead'));
  page.table(filtersTable(project, evaluation.asBuilt.filters, say('design:asBuiltFilters')));
  page.table(tables.asBuiltTable(evaluation));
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
  for (const table of bankTables(project, evaluation)) page.table(table);
  stepFigures(page, study, featured);
  page.topic(say('common:onGenerator'));
  for (const table of interlockTables(project, evaluation)) page.table(table);

  page.topic(say('design:duty'), say('design:dutyLead'));
  page.table(dutyTable(project, evaluation));
  if (evaluation.switching.some(({ steps }) => steps.length > 1)) {
    page.topic(say('design:switching'), say('design:switchingLead'));
    page.table(tables.switchingTable(project, evaluation));
  }

  page.topic(say('design:beforeAfter'));
  page.table(tables.beforeAfterTable(study, featured));
  spectrumFigures(page, study, featured);
  for (const target of scanTargets(study, featured)) scanFigure(page, study, target, featured);
  waveformFigure(page, study, featured);
  writeRectifiers(page, study, featured);
  writeRobustness(page, study, featured);

  page.topic(say('design:construction'));
  for (const duty of evaluation.duty)
    for (const table of tables.constructionTables(duty, filterName(project, evaluation, duty.id)))
      page.table(table);
}
