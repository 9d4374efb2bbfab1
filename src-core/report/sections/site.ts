import { nameOf, nameIn } from '../../diagnosis/naming';
import { inEveryLanguage, phrasebook } from '../../messages/phrase';
import { DROP_REASON_NAMES } from '../../measurements/log/dropped-rows';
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

const say = phrasebook({
  network: { en: 'The network', 'pt-BR': 'A rede elétrica', 'pt-PT': 'A rede elétrica' },
  supplied: {
    en: 'The site is supplied at {voltage} and {frequency} Hz, with a short-circuit power of {mva} MVA.',
    'pt-BR':
      'A instalação é alimentada em {voltage} e {frequency} Hz, com potência de curto-circuito de {mva} MVA.',
    'pt-PT':
      'A instalação é alimentada a {voltage} e {frequency} Hz, com uma potência de curto-circuito de {mva} MVA.',
  },
  distributes: {
    en: 'It distributes at {voltages}.',
    'pt-BR': 'A distribuição é feita em {voltages}.',
    'pt-PT': 'A distribuição é feita a {voltages}.',
  },
  share: {
    en: 'Equipment that draws harmonics makes up {share:0} % of its {kw:0} kW of load.',
    'pt-BR': 'Os equipamentos que geram harmônicas somam {share:0} % dos seus {kw:0} kW de carga.',
    'pt-PT': 'Os equipamentos que geram harmónicas representam {share:0} % dos seus {kw:0} kW de carga.',
  },
  oneLine: { en: 'One-line diagram', 'pt-BR': 'Diagrama unifilar', 'pt-PT': 'Esquema unifilar' },
  data: {
    en: 'Network and load data',
    'pt-BR': 'Dados da rede e das cargas',
    'pt-PT': 'Dados da rede e das cargas',
  },
  dataLead: {
    en: 'The study rests on the data below. Should any of it differ from the site, the results must be reviewed.',
    'pt-BR':
      'O estudo se baseia nos dados abaixo. Se algum deles diferir da instalação, os resultados devem ser revistos.',
    'pt-PT':
      'O estudo baseia-se nos dados seguintes. Se algum deles diferir da instalação, os resultados devem ser revistos.',
  },
  scenarios: { en: 'Scenarios', 'pt-BR': 'Cenários', 'pt-PT': 'Cenários' },
  scenariosLead: {
    en: 'Every check is made in each scenario, and the worst one decides. The hours weigh the losses and the savings.',
    'pt-BR':
      'Cada verificação é feita em todos os cenários, e o pior deles decide. As horas ponderam as perdas e as economias.',
    'pt-PT':
      'Cada verificação é feita em todos os cenários, e o pior deles decide. As horas ponderam as perdas e as poupanças.',
  },
  measurements: { en: 'Measurements used', 'pt-BR': 'Medições utilizadas', 'pt-PT': 'Medições utilizadas' },
  noMeasurements: {
    en: 'No site measurement is attached to this study. Its figures are calculated from the data above, and should be confirmed by a measurement before equipment is ordered.',
    'pt-BR':
      'Nenhuma medição em campo está anexada a este estudo. Os valores são calculados a partir dos dados acima e devem ser confirmados por medição antes da compra de equipamentos.',
    'pt-PT':
      'Este estudo não tem anexa nenhuma medição no local. Os valores são calculados a partir dos dados acima e devem ser confirmados por medição antes da encomenda de equipamentos.',
  },
  measuredLoads: {
    en: 'These loads are given by their measured currents, phase by phase: {loads}.',
    'pt-BR': 'Estas cargas são dadas pelas suas correntes medidas, fase a fase: {loads}.',
    'pt-PT': 'Estas cargas são dadas pelas suas correntes medidas, fase a fase: {loads}.',
  },
  log: {
    en: '“{name}” was recorded at “{bus}” from {date}, every {interval} s. Of its {read} readings, {used} were used.',
    'pt-BR':
      '“{name}” foi registrado em “{bus}” a partir de {date}, a cada {interval} s. Das suas {read} leituras, {used} foram usadas.',
    'pt-PT':
      '«{name}» foi registado em «{bus}» a partir de {date}, a cada {interval} s. Das suas {read} leituras, foram usadas {used}.',
  },
  dropped: {
    en: 'Left out: {reasons}.',
    'pt-BR': 'Descartadas: {reasons}.',
    'pt-PT': 'Excluídas: {reasons}.',
  },
  logLoads: {
    en: 'The model takes these loads from it: {loads}.',
    'pt-BR': 'O modelo tira dele estas cargas: {loads}.',
    'pt-PT': 'O modelo retira dele estas cargas: {loads}.',
  },
});

function writeMeasurements(page: Composer, project: Project): void {
  const logs = siteLogs(project);
  const fromLogs = logs.flatMap((log) => log.loads);
  const otherLoads = project.loads.filter((load) => load.kind === 'measured' && !fromLogs.includes(load.id));
  page.topic(say('measurements'));
  if (logs.length + otherLoads.length === 0) page.paragraph(say('noMeasurements'));
  for (const log of logs) {
    const reasons = log.dropped.map(({ reason, count }) =>
      joined([DROP_REASON_NAMES[reason], ' (', amount(count, '', 'whole'), ')'], ''),
    );
    const loads = project.loads.filter((load) => log.loads.includes(load.id));
    page.paragraph(
      say('log', {
        name: nameOf(log),
        bus: nameIn(project.buses, log.bus),
        date: longDate(log.start.slice(0, 10)),
        interval: log.intervalS,
        read: log.rowsRead,
        used: log.rowsUsed,
      }),
      ...(reasons.length > 0 ? [say('dropped', { reasons: joined(reasons, '; ') })] : []),
      ...(loads.length > 0 ? [say('logLoads', { loads: listed(loads.map(nameOf)) })] : []),
    );
    page.table(logVerdictTable(log, judgeLog(project, log.id)));
  }
  if (otherLoads.length > 0) page.paragraph(say('measuredLoads', { loads: listed(otherLoads.map(nameOf)) }));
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
    say('network'),
    say('supplied', {
      voltage: voltage(supplyV),
      frequency: project.frequencyHz,
      mva: project.supply.shortCircuitMva,
    }),
    ...(levels.length > 0 ? [say('distributes', { voltages: listed(levels.map(voltage)) })] : []),
    ...(allRated ? [say('share', { share: (100 * kwOf(['nonlinear', 'rectifier'])) / kw, kw })] : []),
  );
  oneLineFigures(page, say('oneLine'), project);
}

export function writeSite(page: Composer, study: Study): void {
  const { project } = study;
  writeNetwork(page, project);
  page.topic(say('data'), say('dataLead'));
  page.table(tables.pointsTable(project, study.analysis.points));
  page.table(tables.transformersTable(project));
  page.table(tables.cablesTable(project));
  page.table(loadsTable(project));
  page.table(circuitsTable(project, study.today.assessment));
  page.table(sourcesTable(project));
  page.table(tables.filtersTable(project, project.equipment));
  page.topic(say('scenarios'), say('scenariosLead'));
  page.table(tables.scenariosTable(project));
  writeMeasurements(page, project);
}
