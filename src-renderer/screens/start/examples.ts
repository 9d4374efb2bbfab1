import Building from '@lucide/svelte/icons/building';
import CalendarDays from '@lucide/svelte/icons/calendar-days';
import Cog from '@lucide/svelte/icons/cog';
import Droplets from '@lucide/svelte/icons/droplets';
import Factory from '@lucide/svelte/icons/factory';
import Flask from '@lucide/svelte/icons/flask-conical';
import factory from '../../../resources/examples/factory.sintonia?raw';
import laboratory from '../../../resources/examples/laboratory-hybrid.sintonia?raw';
import officeTower from '../../../resources/examples/office-tower.sintonia?raw';
import plasticsWeek from '../../../resources/examples/plastics-week.sintonia?raw';
import processPlant from '../../../resources/examples/process-plant.sintonia?raw';
import pumpingStation from '../../../resources/examples/pumping-station.sintonia?raw';
import translations from '../../../resources/examples/names.json';
import type { Language } from '../../../src-core/messages/phrase';
import type { ProjectFile } from '../../../src-core/project/project';
import { readDocument } from '../../../src-core/project/read';
import { phrase } from '../../language/phrase';

export const EXAMPLES = [
  {
    text: processPlant,
    icon: Cog,
    title: phrase('Process plant', 'Planta de processo', 'Unidade de processo'),
    about: phrase(
      'Two 2,500 kVA feeders with six-pulse drives, and hand designs from Silva’s thesis to beat.',
      'Dois alimentadores de 2.500 kVA com inversores de seis pulsos, e projetos manuais da dissertação de Silva para superar.',
      'Duas saídas de 2500 kVA com variadores de seis pulsos, e soluções manuais da dissertação de Silva para superar.',
    ),
  },
  {
    text: officeTower,
    icon: Building,
    title: phrase('Office tower', 'Torre de escritórios', 'Torre de escritórios'),
    about: phrase(
      'Computers and lighting load the riser’s neutral. Zig-zag, tuned and active cures.',
      'Computadores e iluminação carregam o neutro da prumada. Soluções com zigue-zague, sintonizadas e ativas.',
      'Computadores e iluminação carregam o neutro da coluna. Soluções com ziguezague, sintonizadas e ativas.',
    ),
  },
  {
    text: pumpingStation,
    icon: Droplets,
    title: phrase('Pumping station', 'Estação de bombeamento', 'Estação elevatória'),
    about: phrase(
      'Four bare drives and a standby generator. Reactors, drive filters or an active filter?',
      'Quatro inversores sem reator e um gerador de emergência. Reatores, filtros nos inversores ou filtro ativo?',
      'Quatro variadores sem bobina e um gerador de socorro. Bobinas, filtros nos variadores ou filtro ativo?',
    ),
  },
  {
    text: factory,
    icon: Factory,
    title: phrase(
      'Factory with a resonating bank',
      'Fábrica com banco em ressonância',
      'Fábrica com bateria em ressonância',
    ),
    about: phrase(
      'An old 400 kvar capacitor bank amplifies the drives’ 5th and 7th harmonics.',
      'Um banco antigo de 400 kvar amplifica a 5ª e a 7ª harmônicas dos inversores.',
      'Uma bateria antiga de 400 kvar amplifica a 5.ª e a 7.ª harmónicas dos variadores.',
    ),
  },
  {
    text: plasticsWeek,
    icon: CalendarDays,
    title: phrase(
      'Plastics plant with a logged week',
      'Fábrica de plásticos com uma semana registrada',
      'Fábrica de plásticos com uma semana registada',
    ),
    about: phrase(
      'A simulated week’s log, an automatic bank that resonates, and Portugal’s reactive tariff.',
      'Um registro simulado de uma semana, um banco automático em ressonância e a tarifa de reativos de Portugal.',
      'Um registo simulado de uma semana, uma bateria automática em ressonância e a tarifa de reativa portuguesa.',
    ),
  },
  {
    text: laboratory,
    icon: Flask,
    title: phrase('Laboratory hybrid', 'Híbrido de laboratório', 'Híbrido de laboratório'),
    about: phrase(
      'Ravagnani’s bench: a measured four-wire load, a zig-zag and a 5th-order branch.',
      'A bancada de Ravagnani: uma carga medida a quatro fios, um zigue-zague e um ramo de 5ª ordem.',
      'A bancada de Ravagnani: uma carga medida a quatro fios, um ziguezague e um ramo de 5.ª ordem.',
    ),
  },
];

const NAMES: Record<string, Partial<Record<Language, string>> | undefined> = translations;

/** The example with its elements named in the user's language. */
export const readExample = (text: string, language: Language): ProjectFile =>
  JSON.parse(JSON.stringify(readDocument(text)), (key, value: string) =>
    key === 'name' ? (NAMES[value]?.[language] ?? value) : value,
  );
