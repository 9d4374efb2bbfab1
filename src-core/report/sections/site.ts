import { nameOf, nameIn } from '../../project/names';
import { inEveryLanguage, phrase, say } from '../../messages/phrase';
import { siteLogs } from '../../measurements/make/nested-logs';
import { logVerdictTable } from '../../results/tables/log-tables';
import { judgeLog } from '../../measurements/study/verdict';
import { amount } from '../../messages/quantity';
import { busVoltageV, type Project } from '../../project/project';
import { voltageText } from '../diagram/items';
import { oneLineFigures } from '../figures/one-line-figures';
import type { Composer } from '../page/composer';
import type { Study } from '../../results/study';
import { circuitsTable } from '../../results/tables/circuit-table';
import { loadsTable, sourcesTable } from '../../results/tables/load-tables';
import * as tables from '../../results/tables/site-tables';
import { joined, listed, longDate } from '../../results/wording';

function writeMeasurements(page: Composer, project: Project): void {
  const logs = siteLogs(project);
  const fromLogs = logs.flatMap((log) => log.loads);
  const otherLoads = project.loads.filter((load) => load.kind === 'measured' && !fromLogs.includes(load.id));
  page.topic(say('site:measurements'));
  if (logs.length + otherLoads.length === 0) page.paragraph(say('site:noMeasurements'));
  for (const log of logs) {
    const reasons = log.dropped.map(({ reason, count }) =>
      joined([phrase(`dropReason:${reason}`), ' (', amount(count, '', 'whole'), ')'], ''),
    );
    const loads = project.loads.filter((load) => log.loads.includes(load.id));
    page.paragraph(
      say('site:log', {
        name: nameOf(log),
        bus: nameIn(project.buses, log.bus),
        date: longDate(log.start.slice(0, 10)),
        interval: log.intervalS,
        read: log.rowsRead,
        used: log.rowsUsed,
      }),
      reasons.length > 0 && say('site:dropped', { reasons: joined(reasons, '; ') }),
      loads.length > 0 && say('site:logLoads', { loads: listed(loads.map(nameOf)) }),
    );
    page.table(logVerdictTable(log, judgeLog(project, log.id)));
  }
  if (otherLoads.length > 0)
    page.paragraph(say('site:measuredLoads', { loads: listed(otherLoads.map(nameOf)) }));
}

function writeNetwork(page: Composer, project: Project): void {
  const voltage = (voltageV: number) => inEveryLanguage((language) => voltageText(voltageV, language));
  const supplyV = busVoltageV(project, project.supply.bus);
  const levels = [...new Set(project.buses.map((bus) => bus.voltageV))]
    .filter((level) => level !== supplyV)
    .sort((a, b) => b - a);
  const kwOf = (kinds: string[]): number =>
    project.loads.reduce(
      (sum, load) => sum + ('kw' in load && kinds.includes(load.kind) ? Math.max(0, load.kw) : 0),
      0,
    );
  const kw = kwOf(['linear', 'nonlinear', 'rectifier']);
  const allRated = kw > 0 && project.loads.every((load) => load.kind !== 'measured');
  page.topic(
    say('site:network'),
    say('site:supplied', {
      voltage: voltage(supplyV),
      frequency: project.frequencyHz,
      mva: project.supply.shortCircuitMva,
    }),
    levels.length > 0 && say('site:distributes', { voltages: listed(levels.map(voltage)) }),
    allRated && say('site:share', { share: (100 * kwOf(['nonlinear', 'rectifier'])) / kw, kw }),
  );
  oneLineFigures(page, say('common:oneLineDiagram'), project);
}

export function writeSite(page: Composer, study: Study): void {
  const { project } = study;
  writeNetwork(page, project);
  page.topic(say('site:data'), say('site:dataLead'));
  page.table(tables.pointsTable(project, study.analysis.points));
  page.table(tables.transformersTable(project));
  page.table(tables.cablesTable(project));
  page.table(loadsTable(project));
  page.table(circuitsTable(project, study.today.evaluation));
  page.table(sourcesTable(project));
  page.table(tables.filtersTable(project, project.equipment, say('siteTables:equipment')));
  page.topic(say('site:scenarios'), say('site:scenariosLead'));
  page.table(tables.scenariosTable(project));
  writeMeasurements(page, project);
}
