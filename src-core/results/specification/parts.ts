import { isActive, type Filter } from '../../devices/filter';
import { filterName } from '../../diagnosis/filter-names';
import { insulationLevelKv, isMediumVoltage } from '../../equipment/bank-layout';
import { AIR_RISE_K, coolingAirM3PerH, SECONDARY_A } from '../../equipment/panel-settings';
import { specify, type PanelSpecification } from '../../evaluation/specification';
import { phrase, say } from '../../messages/phrase';
import { atLeast } from '../../numerics/rounding';
import { nameIn } from '../../project/names';
import type { Option, Project } from '../../project/project';
import type { Site } from '../../solver/site';
import { activeSettings } from '../active-settings';
import type { Case } from '../study';
import { dataSheet, withColumns, type Table, type Words } from '../table';
import { billTable } from '../tables/cost-tables';
import { constructionTables, ratingsTable, switchingTable } from '../tables/design-tables';
import { sourcesTable } from '../tables/load-tables';
import { otherWorks } from '../tables/option-tables';
import { branchNames, stepList } from '../wording';
import { bankTables } from './bank-tables';
import { commissioningTables } from './commissioning-tables';

/** A run of tables under one heading. That of a filter may be drawn with its circuit. */
interface Topic {
  title?: Words;
  filter?: Filter;
  tables: Table[];
}

const AMBIENT_C = 40;
/** Long enough for a controller to ride through a motor's start. */
const STEP_DELAY_S = 30;

function panelTable(project: Project, panel: PanelSpecification, exports: boolean): Table {
  const { voltageV, heatW, measurement, controller, banks } = panel;
  const insulation = isMediumVoltage(voltageV) ? insulationLevelKv(voltageV) : undefined;
  const steps = banks.flatMap(({ filter, steps }) => (filter.control ? steps : []));
  return dataSheet(
    say('specification:panel', { bus: nameIn(project.buses, panel.bus) }),
    [panel],
    () => phrase('terms:value'),
    [
      say('specification:network'),
      [say('specification:busVoltage'), 'V', () => voltageV, 'rating'],
      [say('common:frequency'), 'Hz', () => project.frequencyHz, 'rating'],
      [say('specification:fault'), 'kA', () => atLeast(panel.faultA / 1000), 'rating'],
      [say('specification:highestVoltage'), 'kV', () => insulation?.[0], 'rating'],
      [say('specification:withstand'), 'kV', () => insulation?.[1], 'rating'],
      [say('specification:impulse'), 'kV', () => insulation?.[2], 'rating'],
      say('specification:enclosure'),
      [say('specification:ambient'), '°C', () => AMBIENT_C, 'whole'],
      [say('specification:heat'), 'W', () => atLeast(heatW), 'rating'],
      [
        say('specification:air', { rise: AIR_RISE_K }),
        'm³/h',
        () => atLeast(coolingAirM3PerH(heatW)),
        'rating',
      ],
      say('specification:control'),
      [say('specification:measures'), '', () => measurement && branchNames(project, measurement.branches)],
      [say('specification:ratio'), 'A', () => measurement && `${measurement.primaryA}/${SECONDARY_A}`],
      [say('specification:target'), '', () => controller?.targetPowerFactor, 'rating'],
      [
        say('common:steps'),
        'kvar',
        () =>
          controller &&
          stepList(steps.flatMap(({ count, order }) => Array<number>(count).fill(order.netKvar))),
      ],
      [say('specification:response'), 'A', () => controller?.responseA],
      [say('specification:delay'), 's', () => controller && STEP_DELAY_S, 'whole'],
    ],
    [say('specification:faultNote'), exports && measurement !== null && say('bankTables:fourQuadrants')],
  );
}

/** The spectra on which the study rests, for the loads that the option changes. */
function swapsTable(project: Project, { spectrumSwaps }: Option): Table {
  const loads = project.loads.flatMap((load) => {
    const swap = spectrumSwaps.find((each) => each.load === load.id);
    return swap && load.kind === 'nonlinear' ? { ...load, spectrum: swap.spectrum } : [];
  });
  const table = sourcesTable({ ...project, loads, supply: { ...project.supply, background: [] } });
  return { ...table, title: say('specification:swapped'), notes: [] };
}

/** The purchase specification of one option, without its prices: scope, each bus's equipment, commissioning. */
export function specificationParts(
  site: Site,
  { option, evaluation }: Case,
): { title: Words; topics: Topic[] }[] {
  const { project } = site;
  const specification = specify(site, option);
  const { built, panels } = specification;
  const bill = withColumns(billTable(project, evaluation), (_, at) => at < 3);
  const scope = {
    ...bill,
    rows: bill.rows.filter(({ look }) => look !== 'strong'),
    notes: otherWorks(project, option),
  };

  const panelTopics = (panel: PanelSpecification): Topic[] => {
    const switching = evaluation.switching.filter(({ bus }) => bus === panel.bus);
    const nameOf = ({ id }: Filter) => filterName(project, built, id);
    return [
      {
        tables: [
          panelTable(
            project,
            panel,
            evaluation.powerFactor.some(({ kw }) => kw < 0),
          ),
          {
            ...switchingTable(project, { ...evaluation, switching }),
            notes: [say('specification:interlock')],
          },
        ],
      },
      ...panel.banks.map((bank) => ({
        title: nameOf(bank.filter),
        filter: bank.filter,
        tables: bankTables(project, panel, bank, nameOf(bank.filter)),
      })),
      ...panel.units.map(({ filter, duty }) => ({
        title: nameOf(filter),
        filter,
        tables: [
          {
            ...ratingsTable(duty),
            title: nameOf(filter),
            notes: isActive(filter) ? activeSettings(project, filter) : [],
          },
          ...constructionTables(duty, nameOf(filter)),
        ],
      })),
    ];
  };
  return [
    { title: say('specification:scope'), topics: [{ tables: [scope, swapsTable(project, option)] }] },
    ...panels.map((panel) => ({
      title: say('specification:at', { bus: nameIn(project.buses, panel.bus) }),
      topics: panelTopics(panel),
    })),
    {
      title: say('specification:commissioning'),
      topics: [{ tables: commissioningTables(site, specification) }],
    },
  ];
}
