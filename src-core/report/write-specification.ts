import type { Content } from 'pdfmake/interfaces';
import { describeCheck } from '../evaluation/wording';
import { InputError } from '../messages/input-error';
import { say } from '../messages/phrase';
import { part } from '../messages/progress';
import type { Project } from '../project/project';
import { specificationParts } from '../results/specification/parts';
import { studyProject } from '../results/study';
import { optionName } from '../results/wording';
import { plainImprint, printDocument, titleOf, type DocumentSettings, type Printed } from './document';
import { oneLineFigures, schematicPicture } from './figures/one-line-figures';
import { Composer } from './page/composer';
import { sectionBreak } from './page/paper';
import { Printer } from './page/printer';
import { COLOURS } from './page/theme';

const TITLE = say('specification:specification');

const heading = (printer: Printer, project: Project): Content => ({
  stack: [
    printer.block(TITLE, { fontSize: 26, bold: true, color: COLOURS.brand }),
    printer.block(titleOf(project), { fontSize: 13, color: COLOURS.muted }),
  ],
  marginBottom: 22,
});

/** For suppliers to quote from, so without prices: the option that the proposal sets out. */
export async function writeSpecification(project: Project, settings: DocumentSettings): Promise<Printed> {
  const chosen = project.options.filter(({ id }) => id === project.chosenOption);
  const study = part(0.8, () => studyProject(chosen.length > 0 ? { ...project, options: chosen } : project));
  const { featured } = study;
  if (!featured)
    throw new InputError([{ message: say('writeSpecification:nothingToSpecify'), path: ['options'] }]);
  const { evaluation, option } = featured;
  const printer = await Printer.open(project, settings.language);

  const sections = specificationParts(study.site, featured).flatMap(({ title, topics }, at): Content[] => {
    const page = new Composer(printer, at + 1, title);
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
        const isStepped = 'stepsKvar' in filter && filter.stepsKvar;
        page.figure(say(isStepped ? 'writeSpecification:wholeBank' : 'writeSpecification:circuit'), [
          schematicPicture(page, study.project, filter),
        ]);
      }
      page.tables(...tables);
    }
    if (at === 0)
      oneLineFigures(page, say('writeSpecification:oneLine'), study.project, {
        option: { ...option, filters: evaluation.asBuilt.filters },
        colour: COLOURS.accent,
      });
    return [at === 0 ? heading(printer, project) : sectionBreak(printer.sheet), ...page.content];
  });
  return printDocument(project, printer, sections, plainImprint(project, TITLE), settings);
}
