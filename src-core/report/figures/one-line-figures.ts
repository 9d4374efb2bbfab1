import type { Filter } from '../../devices/filter';
import type { Sketch } from '../../drawing/drawing';
import { say } from '../../messages/phrase';
import type { Option, Project } from '../../project/project';
import type { Words } from '../../results/table';
import type { OneLine } from '../diagram/one-line';
import { filterSchematic } from '../diagram/schematic';
import { layOutSheets } from '../diagram/sheets';
import type { Composer, Picture } from '../page/composer';
import { sketchToSvg, svgDocument } from '../page/svg';
import { COLOURS } from '../page/theme';

/** Points to a unit of the drawing: a name is 8.3 pt at most, and a sheet is cut to keep it at 6.8 pt. */
const LARGEST_SCALE = 0.75;
const SMALLEST_SCALE = 0.62;
const MAX_ROWS = 5;

function sketchPicture(
  page: Composer,
  size: { width: number; height: number },
  parts: { sketch: Sketch; colour: string; dashed?: boolean }[],
  largestScale = LARGEST_SCALE,
): Picture {
  const layers = parts.map(({ sketch, colour, dashed }) => {
    const labels = sketch.labels.map((label) => ({ ...label, text: page.printer.text(label.text) }));
    return sketchToSvg({ ...sketch, labels }, colour, dashed);
  });
  const scale = Math.min(
    largestScale,
    page.width / size.width,
    (0.72 * page.printer.sheet.textHeight) / size.height,
  );
  return { svg: svgDocument(size.width, size.height, layers), width: size.width * scale };
}

export function schematicPicture(page: Composer, project: Project, filter: Filter): Picture {
  const sketch = filterSchematic(project, filter, page.printer.language);
  return sketchPicture(page, sketch, [{ sketch, colour: COLOURS.ink }]);
}

const changes = (sheet: OneLine): boolean => sheet.elements.some(({ status }) => status !== 'existing');

/** With a design, only the sheets that it changes. */
export function oneLineFigures(
  page: Composer,
  title: Words,
  project: Project,
  design?: { option: Option; colour: string },
): void {
  const settings = { language: page.printer.language, option: design?.option };
  const all = layOutSheets(project, settings, page.width / SMALLEST_SCALE, MAX_ROWS);
  const sheets = design ? all.filter(changes) : all;
  sheets.forEach((sheet, at) => {
    const colours = { existing: COLOURS.ink, new: design?.colour ?? COLOURS.ink, removed: COLOURS.muted };
    const parts = sheet.elements.map((sketch) => ({
      sketch,
      colour: colours[sketch.status],
      dashed: sketch.status === 'removed',
    }));
    const caption =
      sheets.length > 1
        ? say('oneLineFigures:sheet', { title, number: at + 1, count: sheets.length })
        : title;
    page.figure(caption, [
      sketchPicture(page, sheet, parts, all.length > 1 ? SMALLEST_SCALE : LARGEST_SCALE),
    ]);
  });
}
