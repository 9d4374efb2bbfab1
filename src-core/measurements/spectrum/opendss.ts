import { InputError } from '../../messages/input-error';
import { say } from '../../messages/phrase';
import type { Row } from '../tables/table';

const DEFINITION = /^[ \t]*(?:new|edit)[ \t]+(?:object ?= ?)?"?spectrum\.([^\s"]+)(.*)/gim;
const LISTS = { Order: 'harm\\w*', 'Magnitude (%)': '%mag', 'Angle (deg)': 'ang\\w*' };

function listIn(properties: string, name: string): string[] {
  const list = new RegExp(`(?<![\\w%])${name}\\s*=\\s*(?:[[({"']([^\\])}"']*)|(\\S+))`, 'i').exec(properties);
  return (list?.[1] ?? list?.[2] ?? '').split(/[\s,]+/).filter(Boolean);
}

/** Each `New Spectrum.name` of an OpenDSS script, as a table under that name. */
export function openDssSpectra(script: string): { sheet: string; rows: Row[] }[] {
  if (!/spectrum\./i.test(script)) return [];
  const commands = script
    .replace(/^[ \t]*\/\*[^]*?(\*\/|$(?![^]))/gm, '')
    .replace(/(!|\/\/).*/g, '')
    .replace(/[\r\n]+/g, '\n')
    .replace(/\n[ \t]*(~|more\b|m\b)/gi, ' ');
  return [...commands.matchAll(DEFINITION)].map(([, sheet, properties]) => {
    const [orders, magnitudes, angles] = Object.values(LISTS).map((name) => listIn(properties, name));
    const [count = orders.length] = listIn(properties, 'numharm').map(Number);
    const lists = angles.length > 0 ? [orders, magnitudes, angles] : [orders, magnitudes];
    if (
      !(count > 0) ||
      lists.some((list) => list.length < count || list.slice(0, count).some((text) => Number.isNaN(+text)))
    )
      throw new InputError(say('spectrum.badDefinition', { name: sheet }));
    const body = orders.slice(0, count).map((_, at) => lists.map((list) => +list[at]));
    return {
      sheet,
      rows: [Object.keys(LISTS).slice(0, lists.length), ...body].map((cells, at) => ({
        line: at + 1,
        cells,
      })),
    };
  });
}
