import type { StepState } from '../../diagnosis/diagnosis-result';
import { scenarioName, nameIn } from '../../diagnosis/naming';
import { phrasebook } from '../../messages/phrase';
import type { Case, Study } from '../../results/study';
import { TERMS } from '../../results/terms';
import { curveChart, type Curve } from '../charts/curves';
import type { Composer } from '../page/composer';
import { COLOURS } from '../page/theme';
import { colourOf, heaviestScenario } from './harmonic-figures';

const say = phrasebook({
  resonanceAgainstSteps: {
    en: 'Resonance against the steps that are in, at “{bus}” in “{scenario}”',
    'pt-BR': 'Ressonância conforme os estágios ligados, em “{bus}”, no cenário “{scenario}”',
    'pt-PT': 'Ressonância consoante os escalões ligados, em “{bus}”, no cenário “{scenario}”',
  },
  kvarSwitchedIn: { en: 'Switched in (kvar)', 'pt-BR': 'Ligado (kvar)', 'pt-PT': 'Ligado (kvar)' },
  resonantOrder: {
    en: 'Order of the resonance',
    'pt-BR': 'Ordem da ressonância',
    'pt-PT': 'Ordem da ressonância',
  },
  driveOrders: {
    en: 'Orders 5, 7, 11 and 13',
    'pt-BR': 'Ordens 5, 7, 11 e 13',
    'pt-PT': 'Ordens 5, 7, 11 e 13',
  },
  resonanceCrosses: {
    en: 'Where a curve meets a dotted line, that many steps resonate with a harmonic that drives draw.',
    'pt-BR':
      'Onde uma curva cruza uma linha pontilhada, esses estágios ressoam com uma harmônica dos inversores.',
    'pt-PT':
      'Onde uma curva cruza uma linha ponteada, esses escalões entram em ressonância com uma harmónica dos variadores.',
  },
});

const DRIVE_ORDERS = [5, 7, 11, 13];

/** For each bus with a stepped bank in the design, with the bank that is there today beside it. */
export function stepFigures(page: Composer, study: Study, featured: Case): void {
  const { project, today } = study;
  const heaviest = heaviestScenario(study);
  for (const bank of featured.diagnosis.bankSteps) {
    const shown = bank.scenarios.find(({ scenario }) => scenario === heaviest) ?? bank.scenarios.at(0);
    const old = today.diagnosis.bankSteps.find(({ bus }) => bus === bank.bus);
    const curveOf = (states: StepState[] = []): Pick<Curve, 'x' | 'y'> => {
      const resonant = states.filter(({ resonance }) => resonance);
      return { x: resonant.map(({ kvar }) => kvar), y: resonant.map(({ resonance }) => resonance!.order) };
    };
    const after = curveOf(shown?.states);
    if (!shown || after.x.length < 2) continue;
    const before = curveOf(old?.scenarios.find(({ scenario }) => scenario === shown.scenario)?.states);
    const x = [0, Math.max(...after.x, ...before.x)];
    const curves: Curve[] = [
      ...DRIVE_ORDERS.map((order, at): Curve => ({
        name: at === 0 ? say('driveOrders') : undefined,
        x,
        y: [order, order],
        colour: COLOURS.ink,
        dash: 'dotted',
      })),
      ...(before.x.length > 1
        ? [{ ...before, name: TERMS.today, colour: colourOf(today), dash: 'dashed' } as const]
        : []),
      { ...after, name: TERMS.withDesign, colour: colourOf(featured), dash: 'solid' },
    ];
    const chart = { xTitle: say('kvarSwitchedIn'), yTitle: say('resonantOrder'), reach: [0], curves };
    page.figure(
      say('resonanceAgainstSteps', {
        bus: nameIn(project.buses, bank.bus),
        scenario: scenarioName(project, shown.scenario),
      }),
      [curveChart(page.printer, { width: page.width, height: 170 }, chart)],
      [say('resonanceCrosses')],
    );
  }
}
