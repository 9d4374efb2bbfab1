import { say } from '../../messages/phrase';
import { grouped } from '../../numerics/grouped';
import { nameOf } from '../names';
import type { ParsedProject } from '../project';
import { forEachRepeat, quote, type Findings } from './findings';

/** What is given twice: a name by which things are picked, or the price of a kWh. */
export function checkDoubles(project: ParsedProject, findings: Findings): void {
  for (const lists of [['buses'], ['transformers', 'cables'], ['scenarios']] as const) {
    const shown = lists.flatMap((list) =>
      project[list].map((each, index) => ({ name: nameOf(each), path: [list, index, 'name'] })),
    );

    const keyOf = (name: string): string => name.trim().toLowerCase();
    const alike = grouped(shown, ({ name }) => keyOf(name));
    for (const { name, path } of shown)
      if (alike.get(keyOf(name))!.length > 1)
        findings.warn(path, say('doubles:sharedName', { name: quote(name) }));
  }

  const { prices } = project;
  for (const [key, parts] of Object.entries(prices ?? {}))
    if (Array.isArray(parts))
      forEachRepeat<{ id: string }>(
        parts,
        ({ id }) => id,
        ({ id }, index) =>
          findings.warn(['prices', key, index, 'id'], say('doubles:sharedName', { name: quote(id) })),
      );
  const energy = prices?.tariff.energyPerKwh;
  if (energy !== undefined && (prices?.lossesPerKwh ?? energy) !== energy)
    findings.warn(['prices', 'lossesPerKwh'], say('doubles:lossesPriceUnused', { energy }));
}
