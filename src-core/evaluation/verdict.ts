import type { MeasureBatch } from '../equipment/measure-batch';
import type { Site } from '../solver/site';
import type { Option } from '../project/project';
import type { Check } from '../requirements/check';
import { allowedRatio } from '../requirements/design-margin';
import { hasLimits, projectRequirements } from '../requirements/limits';
import { checkOf, type Requirement } from '../requirements/requirement';
import { voltageBandRequirements } from '../requirements/voltage-band';
import { figureMeasures, figuresOf } from './figures';
import type { Outcome } from './types';

/** In %: an order that only rounding puts there. */
const ABSENT_ORDER = 1e-9;

export const changesSite = ({
  filters,
  remove,
  spectrumSwaps,
  retrofits,
  vectorGroupSwaps,
}: Option): boolean =>
  filters.length + remove.length + spectrumSwaps.length + retrofits.length + vectorGroupSwaps.length > 0;

export function bindingCheck(checks: Check[]): Check | null {
  return checks.reduce<Check | null>(
    (worst, check) => (check.ratio > (worst?.ratio ?? 0) ? check : worst),
    null,
  );
}

/** Of the voltage band, only the buses that fail, or else the one that comes nearest on each side. */
function bandChecks(checks: Check[]): Check[] {
  return [...new Set(checks.map(({ code }) => code))].flatMap((code) => {
    const side = checks.filter((check) => check.code === code);
    const failing = side.filter(({ passes }) => !passes);
    const excess = ({ value, limit }: Check): number => value! - limit!;
    return failing.length > 0 ? failing : [side.reduce((a, b) => (excess(b) > excess(a) ? b : a))];
  });
}

function askRequirements(batch: MeasureBatch, requirements: Requirement[]): () => Check[] {
  const asked = requirements.map(({ measure }) => batch.add(measure));
  return () => requirements.map((requirement, at) => checkOf(requirement, asked[at]()));
}

/** Puts the limits and the distortion figures into a batch; the function returned reads them once it has run. */
export function askLimits(
  site: Site,
  batch: MeasureBatch,
): () => Pick<Outcome, 'nominal' | 'worstCase'> & { limits: Check[] } {
  const readChecks = askRequirements(batch, projectRequirements(site));
  const figures = figureMeasures(site).map((measure) => batch.add(measure));
  const figuresBy = (key: 'nominal' | 'value') =>
    figuresOf(
      site,
      figures.map((read) => read()[key]),
    );
  return () => ({
    nominal: figuresBy('nominal'),
    worstCase: figuresBy('value'),
    limits: readChecks().filter(({ order, value }) => !(order && value! < ABSENT_ORDER)),
  });
}

/** An option that changes nothing is not held to the band. */
export function askVoltageBand(site: Site, option: Option, batch: MeasureBatch): () => Check[] {
  const read = askRequirements(batch, changesSite(option) ? voltageBandRequirements(site, option) : []);
  return () => bandChecks(read());
}

/** A pass rests on every limit, but a failure stands if one confirmed limit fails. */
function restsOnUnconfirmed(checks: Check[]): boolean {
  const failing = checks.filter(({ passes }) => !passes);
  const isUnconfirmed = ({ unconfirmed }: Check): boolean => unconfirmed;
  return failing.length > 0 ? failing.every(isUnconfirmed) : checks.some(isUnconfirmed);
}

function generatorVerdict(checks: Check[]): Pick<Outcome, 'generator'> {
  const own = checks.filter(({ group }) => group === 'generator');
  if (own.length === 0) return {};
  const worstRatio = Math.max(...own.map(({ ratio }) => ratio));
  const thdVPercent = Math.max(
    ...own.filter(({ code }) => code === 'generatorThdV').map(({ value }) => value!),
  );
  const compliant = worstRatio <= 1;
  return {
    generator: { verdict: compliant ? 'compliant' : 'notCompliant', compliant, worstRatio, thdVPercent },
  };
}

export function verdictOf(site: Site, checks: Check[]): Omit<Outcome, 'nominal' | 'worstCase'> {
  const binding = bindingCheck(checks);
  const compliant = checks.every(({ passes }) => passes);
  const distortionRatio = bindingCheck(checks.filter(({ distortion }) => distortion))?.ratio ?? 0;
  return {
    worstRatio: binding?.ratio ?? 0,
    compliant,
    distortionRatio,
    marginMet: compliant && distortionRatio <= allowedRatio(site.project.designRules),
    verdict: !compliant ? 'notCompliant' : hasLimits(site) ? 'compliant' : 'notAssessed',
    restsOnUnconfirmed: restsOnUnconfirmed(checks),
    ...generatorVerdict(checks),
    binding,
  };
}
