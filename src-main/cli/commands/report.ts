import { Option, type Command } from 'commander';
import { extname } from 'node:path';
import { choose } from '../../../src-core/diagnosis/study/choose';
import type { Language } from '../../../src-core/messages/phrase';
import type { Project } from '../../../src-core/project/project';
import { PAPERS, proposalSchema, type Paper } from '../../../src-core/project/proposal-schema';
import { readBytes } from '../../files/disk';
import { languageFlag, onProject } from '../flags';
import { aboutFile, withProject } from '../input';
import { FORCE_FLAG, prepareExport } from '../output-file';
import { printed } from '../printed';
import { withProgress } from '../progress';
import { withSearchWorkers } from '../search-pool';

interface Options {
  out: string;
  force?: boolean;
  lang?: Language;
  paper?: Paper;
  logo?: string;
  search: boolean;
  specification?: boolean;
  option?: string;
}

/** Well above what a logo may be, so that the refusal comes with advice. */
const READ_LOGO_MB = 50;

async function readLogo(path: string): Promise<string> {
  const { logoFromBytes } = await import('../../../src-core/report/logo');
  const bytes = await readBytes(path, READ_LOGO_MB);
  return aboutFile(path, () => logoFromBytes(bytes));
}

async function proposalPdf(project: Project, options: Options): Promise<Uint8Array> {
  const { writeProposal } = await import('../../../src-core/report/write-proposal');
  const searches = options.search && project.options.length > 0;
  const search = searches ? undefined : 'skip';
  return withSearchWorkers(
    (workers) =>
      printed(options.lang, (settings) =>
        writeProposal(project, { ...settings, search, searchSettings: { workers } }),
      ),
    searches ? undefined : 0,
  );
}

async function specificationPdf(project: Project, options: Options): Promise<Uint8Array> {
  const { writeSpecification } = await import('../../../src-core/report/write-specification');
  return printed(options.lang, (settings) => writeSpecification(project, settings));
}

async function workbook(project: Project, options: Options): Promise<Uint8Array> {
  const { writeWorkbook } = await import('../../../src-core/report/write-workbook');
  return writeWorkbook(project, options.lang ?? project.proposal?.language ?? 'en');
}

export function define(command: Command): void {
  onProject(
    command,
    'write the proposal or the purchase specification as a PDF, or their tables as a spreadsheet',
  )
    .requiredOption('--out <file>', 'FILE.pdf for the proposal, FILE.xlsx for the spreadsheet')
    .option(...FORCE_FLAG)
    .option('--specification', 'the purchase specification, for suppliers, in place of the proposal')
    .option('--option <id>', 'set out this option, in place of the chosen or recommended one')
    .addOption(languageFlag())
    .addOption(new Option('--paper <size>', 'in place of the project’s choice, or A4').choices(PAPERS))
    .option('--logo <image>', 'a PNG or JPEG for the cover, in place of the project’s')
    .option('--no-search', 'leave out the Pareto front, which takes a search')
    .action(async (path: string, options: Options) => {
      const extension = extname(options.out).toLowerCase();
      if (extension !== '.pdf' && extension !== '.xlsx')
        command.error('error: --out must end in .pdf, for the proposal, or in .xlsx, for the spreadsheet');
      const write = await prepareExport(path, options);
      const logo = options.logo && (await readLogo(options.logo));
      const contents = await withProject(path, ({ project }) => {
        const own = project.proposal ?? proposalSchema.parse({});
        const proposal = { ...own, paper: options.paper ?? own.paper, logo: logo ?? own.logo };
        const chosenOption =
          options.option === undefined
            ? project.chosenOption
            : choose('--option', options.option, project.options).id;
        const pdf = options.specification ? specificationPdf : proposalPdf;
        const writer = extension === '.pdf' ? pdf : workbook;
        return withProgress('Writing', () => writer({ ...project, chosenOption, proposal }, options));
      });
      await write(contents);
    });
}
