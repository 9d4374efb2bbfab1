import type { Content } from 'pdfmake/interfaces';
import { describeCheck } from '../evaluation/wording';
import { InputError } from '../messages/input-error';
import { say } from '../messages/phrase';
import { type Project } from '../project/project';
import { stockName } from '../project/stock-names';
import { specificationParts } from '../results/specification/parts';
import { type Study, studyProject } from '../results/study';
import { optionName } from '../results/wording';
import { filterSchematic } from './diagram/schematic';
import { printDocument } from './document';
import { oneLineFigures, sketchPicture } from './figures/one-line-figures';
import { Composer } from './page/composer';
import { sectionBreak, sheetOf } from './page/paper';
import { loadTypeface } from './page/pdf-engine';
import { Printer } from './page/printer';
import { COLOURS } from './page/theme';
import { fontWarnings, type Proposal, type ProposalSettings } from './write-proposal';
import { part } from '../messages/progress';

const heading = (printer: Printer, { project, details }: Study): Content => ({
  stack: [
    {
      text: printer.text(say('specification:specification')),
      fontSize: 26,
      bold: true,
      color: COLOURS.brand,
    },
    {
      text: printer.text(details.title || stockName(project.name) || project.name),
      fontSize: 13,
      color: COLOURS.muted,
    },
  ],
  marginBottom: 22,
});

/** For suppliers to quote from, so without prices: the option that the proposal sets out. */
export async function writeSpecification(
  project: Project,
  settings: Pick<ProposalSettings, 'language' | 'version' | 'today'>,
): Promise<Proposal> {
  const language = settings.language ?? project.proposal?.language ?? 'en';
  const chosen = project.options.filter(({ id }) => id === project.chosenOption);
  const study = part(0.8, () => studyProject(chosen.length > 0 ? { ...project, options: chosen } : project));
  const { featured, details } = study;
  if (!featured)
    throw new InputError([{ message: say('writeSpecification:nothingToSpecify'), path: ['options'] }]);
  const { evaluation, option } = featured;
  const printer = new Printer(language, await loadTypeface());
  const sheet = sheetOf(details.paper);

  const sections = specificationParts(study.site, featured).flatMap(({ title, topics }, at): Content[] => {
    const page = new Composer(printer, sheet.textWidth, sheet.textHeight, at + 1, title);
    if (at === 0) {
      const failing = [evaluation, evaluation.asBuilt].find(({ compliant }) => !compliant);
      if (failing?.binding)
        page.callout(say('specification:notCompliant'), [describeCheck(failing.binding)], 'fail');
      page.paragraph(
        say('specification:scopeLead', { name: optionName(option) }),
        say('specification:usualPractice'),
      );
    }
    for (const { title, filter, tables } of topics) {
      if (title) page.topic(title);
      if (filter) {
        const sketch = filterSchematic(study.project, filter, language);
        page.figure(
          say(
            'stepsKvar' in filter && filter.stepsKvar
              ? 'writeSpecification:wholeBank'
              : 'writeSpecification:circuit',
          ),
          [sketchPicture(page, sketch, [{ sketch, colour: COLOURS.ink }])],
        );
      }
      for (const table of tables) page.table(table);
    }
    if (at === 0)
      oneLineFigures(page, say('writeSpecification:oneLine'), study.project, {
        option: { ...option, filters: evaluation.asBuilt.filters },
        colour: COLOURS.accent,
      });
    return at === 0 ? [heading(printer, study), ...page.content] : [sectionBreak(sheet), ...page.content];
  });
  const pdf = await printDocument(project, printer, say('specification:specification'), sections, settings);
  return { pdf, warnings: fontWarnings(printer) };
}
