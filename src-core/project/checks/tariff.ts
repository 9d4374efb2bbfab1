import { phrasebook } from '../../messages/phrase';
import type { ParsedProject } from '../project';
import { weekHours, type Tariff } from '../tariff-schema';
import type { Findings } from './findings';

const say = phrasebook({
  emptyTier: {
    en: 'This tier ends at tan φ = {to}, which is not above its start at {from}. Raise its end.',
    'pt-BR': 'Este escalão termina em tg φ = {to}, que não é maior que o início, {from}. Aumente o fim.',
    'pt-PT': 'Este escalão termina em tg φ = {to}, que não é maior que o início, {from}. Aumente o fim.',
  },
  tierGap: {
    en: 'No tier prices tan φ from {to} to {from}. Start this one at {to}, or add one between them.',
    'pt-BR': 'Nenhum escalão cobre tg φ de {to} a {from}. Comece este em {to} ou inclua outro entre eles.',
    'pt-PT':
      'Nenhum escalão cobre tg φ de {to} a {from}. Comece este em {to} ou acrescente outro entre eles.',
  },
  tierOverlap: {
    en: 'This tier starts at tan φ = {from}, inside the one that starts at {other}. End that one at {from}, or start this one later.',
    'pt-BR':
      'Este escalão começa em tg φ = {from}, dentro do que começa em {other}. Termine aquele em {from} ou comece este depois.',
    'pt-PT':
      'Este escalão começa em tg φ = {from}, dentro do que começa em {other}. Termine aquele em {from} ou comece este depois.',
  },
  lastTierEnds: {
    en: 'No tier prices tan φ above {to}. Clear the end of the last tier, or add another.',
    'pt-BR': 'Nenhum escalão cobre tg φ acima de {to}. Apague o fim do último escalão ou inclua outro.',
    'pt-PT': 'Nenhum escalão cobre tg φ acima de {to}. Apague o fim do último escalão ou acrescente outro.',
  },
  tiersAndPlain: {
    en: 'The tiers and the plain reactive tariff would both bill the same kvarh. Keep one of them.',
    'pt-BR': 'Os escalões e a tarifa simples de reativos cobrariam os mesmos kvarh. Mantenha só um deles.',
    'pt-PT': 'Os escalões e a tarifa simples de reativa cobrariam os mesmos kvarh. Mantenha só um deles.',
  },
  twoDemands: {
    en: 'Demand would be billed both in kVA and in kW. Keep one of the two prices.',
    'pt-BR': 'A demanda seria cobrada em kVA e em kW. Mantenha só um dos dois preços.',
    'pt-PT': 'A potência seria faturada em kVA e em kW. Mantenha só um dos dois preços.',
  },
  emptyPeriod: {
    en: 'This off-peak period ends when it starts. For whole days, give 0 and 24.',
    'pt-BR': 'Este período fora de ponta termina quando começa. Para dias inteiros, informe 0 e 24.',
    'pt-PT': 'Este período de vazio termina quando começa. Para dias inteiros, indique 0 e 24.',
  },
  periodOverlap: {
    en: 'This off-peak period overlaps the one from {from} h to {to} h. Join them, or give them different days.',
    'pt-BR':
      'Este período fora de ponta se sobrepõe ao de {from} h a {to} h. Junte-os ou dê-lhes dias diferentes.',
    'pt-PT':
      'Este período de vazio sobrepõe-se ao das {from} h às {to} h. Junte-os ou dê-lhes dias diferentes.',
  },
});

const PATH = ['prices', 'tariff'];

function checkTiers({ tiers = [] }: Tariff, findings: Findings): void {
  const sorted = [...tiers.entries()].sort(([, a], [, b]) => a.fromTangent - b.fromTangent);
  sorted.forEach(([index, { fromTangent: from, toTangent: end }], at) => {
    const path = [...PATH, 'tiers', index];
    if (end !== undefined && end <= from)
      findings.refuse([...path, 'toTangent'], say('emptyTier', { from, to: end }));
    else if (end !== undefined && at === sorted.length - 1)
      findings.refuse([...path, 'toTangent'], say('lastTierEnds', { to: end }));
    if (at === 0) return;
    const [, { fromTangent: other, toTangent: to = Infinity }] = sorted[at - 1];
    if (to !== from)
      findings.refuse(
        [...path, 'fromTangent'],
        to < from ? say('tierGap', { from, to }) : say('tierOverlap', { from, other }),
      );
  });
}

function checkOffPeak({ offPeak = [] }: Tariff, findings: Findings): void {
  offPeak.forEach((period, index) => {
    const path = [...PATH, 'offPeak', index];
    if (weekHours(period).every(([from, to]) => from === to))
      findings.refuse([...path, 'toHour'], say('emptyPeriod'));
    const other = offPeak
      .slice(0, index)
      .find((earlier) =>
        weekHours(earlier).some(([a, b]) =>
          weekHours(period).some(([c, d]) => Math.max(a, c) < Math.min(b, d)),
        ),
      );
    if (other)
      findings.refuse(
        [...path, 'fromHour'],
        say('periodOverlap', { from: other.fromHour, to: other.toHour }),
      );
  });
}

/** Every kvarh and every hour is billed by one rule at most, and the tiers leave none out. */
export function checkTariff({ prices }: ParsedProject, findings: Findings): void {
  if (!prices) return;
  const { tariff } = prices;
  checkTiers(tariff, findings);
  checkOffPeak(tariff, findings);
  if (tariff.tiers?.length && tariff.perKvarh) findings.refuse([...PATH, 'perKvarh'], say('tiersAndPlain'));
  if (tariff.demandPerKva && tariff.demandPerKw) findings.refuse([...PATH, 'demandPerKw'], say('twoDemands'));
}
