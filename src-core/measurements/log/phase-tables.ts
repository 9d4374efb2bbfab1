import { foldText } from '../tables/header-text';
import { headerWords } from './header-words';
import type { Layout } from './layout';
import { readHeaders } from './read-header';

const PHASE_IN_NAME = /(?<![a-z])(?:l|(?:phase|fase|ph)[ _-]?)([123abcrst])(?![a-z\d])/;

/** Files or sheets that have the same headers, and a phase each in their names, lend it to the headers that have none. */
export function withPhasesOfNames(layouts: Layout[]): Layout[] {
  const phases = layouts.map(({ table }) =>
    [table.sheet ?? '', table.file].map((name) => PHASE_IN_NAME.exec(foldText(name))?.[1]).find(Boolean),
  );
  const signatures = layouts.map(({ headers }) => headers.join('\n'));
  return layouts.map((layout, at) => {
    const phase = phases[at];
    const hasTwin = phases.some(
      (other, twin) => other && other !== phase && signatures[twin] === signatures[at],
    );
    if (!phase || !hasTwin || layout.meanings) return layout;
    const meanings = readHeaders(layout.headers);
    const lacksPhase = (header: string, column: number): boolean =>
      header !== '' &&
      (meanings[column]?.phase ?? 'total') === 'total' &&
      !headerWords(header).words.some(({ sense }) => sense === 'total');
    const name = `L${('123abcrst'.indexOf(phase) % 3) + 1}`;
    return {
      ...layout,
      headers: layout.headers.map((header, column) =>
        lacksPhase(header, column) ? `${header} ${name}` : header,
      ),
    };
  });
}
