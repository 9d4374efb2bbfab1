import { phrase, say } from '../../messages/phrase';
import { labelled, type Inquiry } from '../inquiry';
import type { SpectrumComponent, SpectrumReading } from '../reading';
import { foldText } from '../tables/header-text';
import type { SpectrumColumn } from './spectrum-columns';

/** `perUnit`: of a fundamental of 1. `mixed`: the fundamental in amperes, and the other orders in percent of it. */
type Scale = SpectrumReading['unit'] | 'perUnit' | 'mixed';

export function scaleOf(
  { unit, signal, header }: SpectrumColumn,
  phases: SpectrumComponent[][],
  inquiry: Inquiry,
): Scale {
  const [components] = phases;
  const fundamental = components.find(({ order }) => order === 1)?.magnitude;
  const absolute = signal === 'voltage' ? 'V' : 'A';
  if (unit && !unit.startsWith('%')) return absolute;
  const ofRms = Math.abs(Math.hypot(...components.map(({ magnitude }) => magnitude)) - 100) < 2;
  const ofFundamental = phases.every(([first]) => first.order === 1 && first.magnitude === 100);
  if (ofFundamental || (unit && (fundamental === undefined || ofRms))) return '%';
  const perUnit = fundamental === 1 || /(^|[^a-z])p\.?u([^a-z]|$)/.test(foldText(header));
  const choices = [
    ...labelled({ percent: '%', perUnit: phrase('spectrumScale:perUnitOfFundamental') }),
    ...(fundamental === undefined
      ? []
      : labelled({ A: 'A', V: 'V', mixed: phrase('spectrum.mixedUnits', { unit: absolute }) })),
  ];
  const bySize = components.some(({ magnitude }) => magnitude > 1) ? 'percent' : undefined;
  const unstated = fundamental === undefined ? bySize : absolute;
  const answer = inquiry.ask({
    id: 'spectrumUnit',
    message: say(unit ? 'spectrum.oddFundamental' : 'spectrum.unit', { value: fundamental ?? 0 }),
    choices,
    answer: perUnit ? 'perUnit' : unit ? undefined : unstated,
  });
  return answer === 'percent' ? '%' : (answer as Scale);
}

export function rescaled(components: SpectrumComponent[], scale: Scale): SpectrumComponent[] {
  const fundamental = components.find(({ order }) => order === 1)?.magnitude ?? 0;
  const factor = (order: number): number =>
    scale === 'perUnit' ? 100 : scale === 'mixed' && order > 1 ? fundamental / 100 : 1;
  return components.map((component) => ({
    ...component,
    magnitude: component.magnitude * factor(component.order),
  }));
}
