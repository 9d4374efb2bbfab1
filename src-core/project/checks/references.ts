import type { ParsedFilter } from '../../devices/filter';
import { say } from '../../messages/phrase';
import type { Path } from '../paths';
import { EXISTING, SUPPLY, type ParsedProject } from '../project';
import { byLikeness, forEachRepeat, quote, quoteAll, type Findings } from './findings';

const idsOf = (items: readonly { id: string }[]): string[] => items.map((item) => item.id);

function checkIds(project: ParsedProject, findings: Findings): void {
  const claim = (items: readonly { id: string }[], path: Path, taken: Set<string>, reserved?: string): void =>
    items.forEach(({ id }, index) => {
      if (id === reserved || taken.has(id))
        findings.refuse(
          [...path, index, 'id'],
          say(id === reserved ? 'references:reservedId' : 'references:duplicateId', { id: quote(id) }),
        );
      taken.add(id);
    });
  claim(project.buses, ['buses'], new Set());
  claim(project.scenarios, ['scenarios'], new Set());
  claim(project.options, ['options'], new Set(), EXISTING.id);
  const elementIds = new Set<string>();
  for (const list of ['transformers', 'cables', 'loads', 'equipment'] as const)
    claim(project[list], [list], elementIds, SUPPLY);
  project.options.forEach((option, index) =>
    claim(option.filters, ['options', index, 'filters'], new Set(idsOf(project.equipment))),
  );
}

function knownIds(project: ParsedProject) {
  return {
    unknownBus: new Set(idsOf(project.buses)),
    unknownBranch: new Set([SUPPLY, ...idsOf(project.transformers), ...idsOf(project.cables)]),
    unknownTransformer: new Set(idsOf(project.transformers)),
    unknownLoad: new Set(idsOf(project.loads)),
    unknownNonlinearLoad: new Set(idsOf(project.loads.filter((load) => load.kind === 'nonlinear'))),
    unknownEquipment: new Set(idsOf(project.equipment)),
    unknownScenario: new Set(project.scenarios.length > 0 ? idsOf(project.scenarios) : ['base']),
    unknownOption: new Set([EXISTING.id, ...idsOf(project.options)]),
  };
}

/** Ids are unique, and whatever refers to one finds it. */
export function checkReferences(project: ParsedProject, findings: Findings): void {
  checkIds(project, findings);
  const known = knownIds(project);
  type Code = keyof typeof known;

  const refer = (
    code: Code,
    id: string | undefined,
    path: Path,
    level: 'refuse' | 'warn' = 'refuse',
  ): void => {
    if (id === undefined || known[code].has(id) || findings.full) return;
    const others = byLikeness(id, known[code]);
    const cure =
      others.length > 0
        ? say('references:useKnown', { known: quoteAll(others, 8) })
        : say('references:noneKnown');
    findings[level](path, say(`references:${code}`, { id: quote(id), cure }));
  };
  const referAll = (code: Code, ids: string[], path: Path, field?: string): void => {
    const pathOf = (index: number): Path => (field ? [...path, index, field] : [...path, index]);
    ids.forEach((id, index) => refer(code, id, pathOf(index)));
    // A scenario listed twice is still just off; anything else would be counted or priced twice.
    if (code === 'unknownScenario') return;
    forEachRepeat(ids, String, (id, index) =>
      findings.refuse(pathOf(index), say('references:repeatedReference', { id: quote(id) })),
    );
  };
  const referKeys = (code: Code, record: object, path: Path): void =>
    Object.keys(record).forEach((id) => refer(code, id, [...path, id]));
  const referFilters = (filters: ParsedFilter[], path: Path): void =>
    filters.forEach((filter, index) => {
      if ('branch' in filter) refer('unknownBranch', filter.branch, [...path, index, 'branch']);
      else refer('unknownBus', filter.bus, [...path, index, 'bus']);
      if ('kvarIn' in filter) referKeys('unknownScenario', filter.kvarIn, [...path, index, 'kvarIn']);
      if ('control' in filter) refer('unknownBranch', filter.control?.at, [...path, index, 'control', 'at']);
      referAll('unknownScenario', filter.offIn, [...path, index, 'offIn']);
    });

  refer('unknownBus', project.supply.bus, ['supply', 'bus']);
  for (const list of ['transformers', 'cables'] as const)
    project[list].forEach((branch, index) => {
      for (const end of ['from', 'to'] as const) refer('unknownBus', branch[end], [list, index, end]);
      referAll('unknownScenario', branch.offIn, [list, index, 'offIn']);
    });
  project.loads.forEach((load, index) => {
    refer('unknownBus', load.bus, ['loads', index, 'bus']);
    referAll('unknownScenario', load.offIn, ['loads', index, 'offIn']);
  });
  referFilters(project.equipment, ['equipment']);
  project.scenarios.forEach((scenario, index) => {
    referKeys('unknownLoad', scenario.loadScales, ['scenarios', index, 'loadScales']);
    refer('unknownBus', scenario.generator?.bus, ['scenarios', index, 'generator', 'bus']);
    refer('unknownBus', scenario.supply?.bus, ['scenarios', index, 'supply', 'bus']);
  });
  project.options.forEach((option, index) => {
    const path = ['options', index];
    const loads = option.spectrumSwaps.map((swap) => swap.load);
    const cured = option.retrofits.map(({ load }) => load);
    const transformers = option.vectorGroupSwaps.map((swap) => swap.transformer);
    referFilters(option.filters, [...path, 'filters']);
    referAll('unknownEquipment', option.remove, [...path, 'remove']);
    referAll('unknownNonlinearLoad', loads, [...path, 'spectrumSwaps'], 'load');
    referAll('unknownLoad', cured, [...path, 'retrofits'], 'load');
    referAll('unknownTransformer', transformers, [...path, 'vectorGroupSwaps'], 'transformer');
  });
  refer('unknownOption', project.chosenOption, ['chosenOption']);
  refer('unknownBranch', project.limits.pcc, ['limits', 'pcc']);
  referAll('unknownBranch', project.limits.alsoAt, ['limits', 'alsoAt']);
  referAll('unknownBus', project.search.buses ?? [], ['search', 'buses']);
  referAll('unknownEquipment', project.search.mayRemove, ['search', 'mayRemove']);
  const { meterAt, nightSharePercent = {} } = project.prices?.tariff ?? {};
  refer('unknownBranch', meterAt, ['prices', 'tariff', 'meterAt']);
  referKeys('unknownScenario', nightSharePercent, ['prices', 'tariff', 'nightSharePercent']);
  // A kept log is a record, and the site can be solved without it.
  project.measurements?.logs.forEach((log, index) => {
    const path = ['measurements', 'logs', index];
    for (const field of ['bus', 'loadBus'] as const)
      refer('unknownBus', log[field], [...path, field], 'warn');
    refer('unknownBranch', log.branch, [...path, 'branch'], 'warn');
    for (const field of ['loads', 'subtracts'] as const)
      log[field]?.forEach((id, at) => refer('unknownLoad', id, [...path, field, at], 'warn'));
    log.banksOn.forEach((id, at) => refer('unknownEquipment', id, [...path, 'banksOn', at], 'warn'));
  });
}
