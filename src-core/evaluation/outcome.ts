import { dutyChecks } from '../equipment/duty-checks';
import { MeasureBatch } from '../equipment/measure-batch';
import { sizeFilters, type SizedFilter } from '../equipment/sizing';
import type { Site } from '../solver/site';
import { statesOf } from '../solver/states';
import type { Option } from '../project/project';
import type { Check } from '../requirements/check';
import { practiceChecks } from '../requirements/good-practice';
import { hasLimits, projectRules } from '../requirements/limit-rules';
import { ruleCheck, type Rule } from '../requirements/rule';
import { voltageBandRules } from '../requirements/voltage-band';
import { extremesOf } from './extremes';
import { figureMeasures, figuresOf } from './figures';
import { namedPlaces } from './place-names';
import type { Outcome } from './types';

export interface AssessSettings {
  /** Leaves the tolerances out, to answer while a slider moves. It is no verdict to buy on. */
  exactParts?: boolean;
}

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

function askRules(batch: MeasureBatch, rules: Rule[]): () => Check[] {
  const asked = rules.map(({ measure }) => batch.add(measure));
  return () => rules.map((rule, at) => ruleCheck(rule, asked[at]()));
}

/** Puts the limits and the distortion figures into a batch; the function returned reads them once it has run. */
export function askLimits(
  site: Site,
  batch: MeasureBatch,
): () => Pick<Outcome, 'nominal' | 'worstCase'> & { limits: Check[] } {
  const readChecks = askRules(batch, projectRules(site));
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

/** A pass rests on every limit, but a failure stands if one confirmed limit fails. */
function restsOnUnconfirmed(checks: Check[]): boolean {
  const failing = checks.filter(({ passes }) => !passes);
  const isUnconfirmed = ({ unconfirmed }: Check): boolean => unconfirmed;
  return failing.length > 0 ? failing.every(isUnconfirmed) : checks.some(isUnconfirmed);
}

/** Every check of one option, and the duty behind them. */
export function checkOption(
  site: Site,
  option: Option,
  settings: AssessSettings,
): { outcome: Outcome; checks: Check[]; sized: SizedFilter[] } {
  const { project } = site;
  const { service, stages } = statesOf(site, option);
  const batch = new MeasureBatch(service);
  const readLimits = askLimits(site, batch);
  const readBand = askRules(batch, changesSite(option) ? voltageBandRules(site, option) : []);
  const sized = sizeFilters(project, option, batch, stages, extremesOf(site, option, settings.exactParts));
  const { limits, ...figures } = readLimits();
  const duty = sized.flatMap((each) => dutyChecks(project.designRules, each));
  const practice = [...bandChecks(readBand()), ...practiceChecks(project, option)];
  const checks = namedPlaces(site, option, [...limits, ...duty, ...practice]);
  const binding = bindingCheck(checks);
  const worstRatio = binding?.ratio ?? 0;
  const compliant = checks.every(({ passes }) => passes);
  const verdict = !compliant ? 'notCompliant' : hasLimits(site) ? 'compliant' : 'notAssessed';
  return {
    outcome: {
      ...figures,
      worstRatio,
      compliant,
      verdict,
      restsOnUnconfirmed: restsOnUnconfirmed(checks),
      binding,
    },
    checks,
    sized,
  };
}
