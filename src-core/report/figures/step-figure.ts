import type { StepState } from '../../diagnosis/diagnosis-result';
import { scenarioName } from '../../diagnosis/naming';
import { say } from '../../messages/phrase';
import { nameIn } from '../../project/names';
import type { Case, Study } from '../../results/study';
import { TODAY, WITH_DESIGN } from '../../results/wording';
import { curve, curveChart } from '../charts/curves';
import type { Composer } from '../page/composer';
import { COLOURS } from '../page/theme';
import { colourOf, heaviestScenario } from './harmonic-figures';

const DRIVE_ORDERS = [5, 7, 11, 13];

/** For each bus with a stepped bank in the design, with the bank that is there today beside it. */
export function stepFigures(page: Composer, study: Study, featured: Case): void {
  const { project, today } = study;
  const heaviest = heaviestScenario(study);
  for (const bank of featured.diagnosis.bankSteps) {
    const shown = bank.scenarios.find(({ scenario }) => scenario === heaviest) ?? bank.scenarios.at(0);
    const old = today.diagnosis.bankSteps.find(({ bus }) => bus === bank.bus);
    const curveOf = (states: StepState[] = []) => {
      const resonant = states.filter(({ resonance }) => resonance);
      return { x: resonant.map(({ kvar }) => kvar), y: resonant.map(({ resonance }) => resonance!.order) };
    };
    const after = curveOf(shown?.states);
    if (!shown || after.x.length < 2) continue;
    const before = curveOf(old?.scenarios.find(({ scenario }) => scenario === shown.scenario)?.states);
    const x = [0, Math.max(...after.x, ...before.x)];
    const chart = curveChart(page, {
      height: 170,
      xTitle: say('common:switchedInKvar'),
      yTitle: say('stepFigure:resonantOrder'),
      reach: [0],
      curves: [
        ...DRIVE_ORDERS.map((order, at) =>
          curve(
            at === 0 ? say('stepFigure:driveOrders') : undefined,
            x,
            [order, order],
            COLOURS.ink,
            'dotted',
          ),
        ),
        before.x.length > 1 && curve(TODAY, before.x, before.y, colourOf(today), 'dashed'),
        curve(WITH_DESIGN, after.x, after.y, colourOf(featured)),
      ],
    });
    const where = { bus: nameIn(project.buses, bank.bus), scenario: scenarioName(project, shown.scenario) };
    page.figure(
      say('stepFigure:resonanceAgainstSteps', where),
      [chart],
      [say('stepFigure:resonanceCrosses')],
    );
  }
}
