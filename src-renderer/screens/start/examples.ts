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
import { phrase, type Language } from '../../../src-core/messages/phrase';
import type { ProjectFile } from '../../../src-core/project/project';
import { readDocument } from '../../../src-core/project/read';

export const EXAMPLES = [
  {
    text: processPlant,
    icon: Cog,
    title: phrase('examples:processPlant'),
    about: phrase('examples:processPlantAbout'),
  },
  {
    text: officeTower,
    icon: Building,
    title: phrase('examples:officeTower'),
    about: phrase('examples:officeTowerAbout'),
  },
  {
    text: pumpingStation,
    icon: Droplets,
    title: phrase('examples:pumpingStation'),
    about: phrase('examples:pumpingStationAbout'),
  },
  {
    text: factory,
    icon: Factory,
    title: phrase('examples:factoryWithResonatingBank'),
    about: phrase('examples:factoryWithResonatingBankAbout'),
  },
  {
    text: plasticsWeek,
    icon: CalendarDays,
    title: phrase('examples:plasticsPlantWithLogged'),
    about: phrase('examples:plasticsPlantWithLoggedAbout'),
  },
  {
    text: laboratory,
    icon: Flask,
    title: phrase('examples:laboratoryHybrid'),
    about: phrase('examples:laboratoryHybridAbout'),
  },
];

const NAMES: Record<string, Partial<Record<Language, string>> | undefined> = translations;

/** The example with its elements named in the user's language. */
export const readExample = (text: string, language: Language): ProjectFile =>
  JSON.parse(JSON.stringify(readDocument(text)), (key, value: string) =>
    key === 'name' ? (NAMES[value]?.[language] ?? value) : value,
  );
