import { nameOf } from '../project/names';
import { say, type Message } from '../messages/phrase';
import type { Load, Option } from '../project/project';
import { retrofitted } from '../project/rectifier';
import { looksLikeRectifier } from '../project/rectifier-look';
import { rectifierOn } from '../solver/rectifier/energise';
import { GOOD_MISFIT_PERCENT, rectifierFits, type RectifierFit } from '../solver/rectifier/fit';
import type { Site } from '../solver/site';
import type { RectifierResult } from './types';
import { changesSite } from './verdict';
import { joined } from './wording';

export function rectifierResults(site: Site, option: Option): Record<string, RectifierResult> {
  const entries = site.project.loads.flatMap((load): [string, RectifierResult][] => {
    const standing = rectifierOn(site, load);
    const circuit = standing ? retrofitted(standing, load.id, option) : null;
    const found = rectifierFits(site).get(load.id);
    if (!found) return circuit ? [[load.id, { circuit }]] : [];
    const { rectifier, ...fit } = found;
    return [[load.id, { circuit, fit }]];
  });
  return Object.fromEntries(entries);
}

function fitWarnings(load: Load, fit: RectifierFit, option: Option): Message[] {
  const about = { load: nameOf(load), percent: fit.misfitPercent };
  const isRetrofitted = option.retrofits.some((retrofit) => retrofit.load === load.id);
  if (!fit.rectifier)
    return [
      say('rectifiers:noRectifierFits', about),
      ...(isRetrofitted ? [say('rectifiers:retrofitDoesNothing', about)] : []),
    ];
  return [
    ...(fit.anglesSetAside ? [say('rectifiers:rectifierAnglesSetAside', about)] : []),
    ...(fit.misfitPercent > GOOD_MISFIT_PERCENT ? [say('rectifiers:roughRectifierFit', about)] : []),
  ];
}

/** For whatever changes the site: the loads that it takes as fixed, though they look as if they would react. */
export function fixedSourceWarnings(site: Site, { spectrumSwaps }: Pick<Option, 'spectrumSwaps'>): Message[] {
  const fixed = site.project.loads.filter((load) => {
    const swap = spectrumSwaps.find((each) => each.load === load.id);
    return swap
      ? looksLikeRectifier({ kind: 'nonlinear', ...swap })
      : looksLikeRectifier(load) && !rectifierOn(site, load);
  });
  const names = fixed.map((load) => say('rectifiers:quoted', { name: nameOf(load) }).text);
  return fixed.length > 0 ? [say('rectifiers:restsOnFixedSource', { loads: joined(names, ', ') })] : [];
}

export function rectifierWarnings(site: Site, option: Option): Message[] {
  const fits = rectifierFits(site);
  return [
    ...(changesSite(option) ? fixedSourceWarnings(site, option) : []),
    ...site.project.loads.flatMap((load) =>
      fits.has(load.id) ? fitWarnings(load, fits.get(load.id)!, option) : [],
    ),
  ];
}
