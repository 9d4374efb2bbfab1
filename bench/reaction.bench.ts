// The search for all three families on bare drives, against the same site with its spectrum fixed.
import type { ProjectFile } from '../src-core/project/project';
import { resolveProject } from '../src-core/project/resolve';
import { optimise } from '../src-core/search/optimise';
import { asMeasured } from '../test/support/rectifier-sites';
import { referenceFile } from '../test/support/sites';
import { ratioRow, timedAsync } from './timing';

const TARGET_RATIO = 3;

const seconds = async (file: ProjectFile): Promise<number> =>
  (await timedAsync(() => optimise(resolveProject(file))))[1];

const reacting = { ...referenceFile('rectifiers/bare-drives'), options: [] };
const [fixed, reacts] = [await seconds(asMeasured(reacting, false)), await seconds(reacting)];
console.table({ 'fixed spectra, then rectifiers': ratioRow(fixed, reacts, TARGET_RATIO) });
console.log(`Most memory: ${Math.round(process.resourceUsage().maxRSS / 1024)} MB, of at most 500.`);
