import { isPassive } from '../devices/filter';
import { InputError } from '../messages/input-error';
import { phrasebook, type Message } from '../messages/phrase';
import type { Project } from '../project/project';
import { branchesOf, candidateBuses, substationsOf, type Substation } from './plant/substations';

/** Of the buses that are searched together, the search works on those that feed the most harmonic current. */
export const MOST_BUSES = 12;
/** So few are quick to search together, which also gives a fuller front. */
const FEW_BUSES = 3;
const MOST_SUBSTATIONS = 60;
/** Every bank on site is in each candidate that is searched together with it. */
const MOST_BANKS_TOGETHER = 24;

const say = phrasebook({
  tooManySubstations: {
    en: 'The site has {count} substations where filters may go, and the search takes {most}. Name the buses of fewer in the search settings.',
    'pt-BR':
      'A instalação tem {count} subestações onde podem ficar filtros, e a busca aceita {most}. Indique as barras de menos subestações nas configurações da busca.',
    'pt-PT':
      'A instalação tem {count} postos de transformação onde podem ficar filtros, e a pesquisa aceita {most}. Indique os barramentos de menos postos nas definições da pesquisa.',
  },
  tooManyBanks: {
    en: '{count} banks and filters on site would have to be searched together, and the search takes {most}. Enter equal banks on one bus as one, or allow filters only at the substations’ own buses.',
    'pt-BR':
      '{count} bancos e filtros existentes teriam de entrar juntos na busca, que aceita {most}. Informe bancos iguais de uma barra como um só, ou permita filtros só nas barras das próprias subestações.',
    'pt-PT':
      '{count} baterias e filtros existentes teriam de entrar juntos na pesquisa, que aceita {most}. Indique baterias iguais de um barramento como uma só, ou permita filtros só nos barramentos dos próprios postos.',
  },
  searchedApart: {
    en: 'The {count} substations were searched apart, and their designs then judged together on the whole site.',
    'pt-BR':
      'As {count} subestações foram buscadas em separado, e os seus projetos foram depois julgados juntos na instalação inteira.',
    'pt-PT':
      'Os {count} postos de transformação foram pesquisados em separado, e as suas soluções foram depois julgadas em conjunto na instalação inteira.',
  },
  someBusesOnly: {
    en: 'Of {count} buses where filters may go, only the {most} that feed the most harmonic current were tried. To try others, name them in the search settings.',
    'pt-BR':
      'De {count} barras onde podem ficar filtros, só foram testadas as {most} que alimentam mais corrente harmônica. Para testar outras, indique-as nas configurações da busca.',
    'pt-PT':
      'De {count} barramentos onde podem ficar filtros, só foram testados os {most} que alimentam mais corrente harmónica. Para testar outros, indique-os nas definições da pesquisa.',
  },
});

/** Two that answer only to a shared limit are better searched together: one filter may do for both. */
function areSearchedApart(project: Project, substations: Substation[]): boolean {
  const points = [project.limits.pcc, ...project.limits.alsoAt];
  const hasOwnLimits = (each: Substation): boolean =>
    branchesOf(project, each).some((id) => points.includes(id));
  return (
    substations.length > 2 ||
    (substations.length === 2 &&
      substations.every(hasOwnLimits) &&
      candidateBuses(project).length > FEW_BUSES)
  );
}

/** None where the site is searched as one. A site past the search's reach is refused here, before any solving. */
export function substationsToSearch(project: Project): Substation[] {
  const found = substationsOf(project);
  const substations = areSearchedApart(project, found) ? found : [];
  const refuse = (message: Message): never => {
    throw new InputError([{ message, path: ['search', 'buses'] }]);
  };
  if (substations.length > MOST_SUBSTATIONS)
    refuse(say('tooManySubstations', { count: substations.length, most: MOST_SUBSTATIONS }));
  const banks = project.equipment.filter(isPassive);
  const together = substations.map(({ buses }) => banks.filter(({ bus }) => buses.has(bus)).length);
  const count = substations.length > 0 ? Math.max(...together) : banks.length;
  if (count > MOST_BANKS_TOGETHER) refuse(say('tooManyBanks', { count, most: MOST_BANKS_TOGETHER }));
  return substations;
}

/** What the search did not try. */
export function reachNotes(project: Project, substations: Substation[]): Message[] {
  const isApart = substations.length > 0;
  const count = isApart
    ? Math.max(...substations.map(({ candidates }) => candidates.length))
    : candidateBuses(project).length;
  return [
    ...(isApart ? [say('searchedApart', { count: substations.length })] : []),
    ...(count > MOST_BUSES ? [say('someBusesOnly', { count, most: MOST_BUSES })] : []),
  ];
}
