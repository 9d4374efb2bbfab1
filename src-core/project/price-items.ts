import type { BookPrice } from '../devices/fields';
import { UNIT_PRICES } from '../devices/filter';
import { phrase } from '../messages/phrase';

const CURE_PRICES = {
  lineReactorFixed: { builtIn: [600, 18_000], name: phrase('priceItems:lineReactorFixedName') },
  lineReactorAt1Kvar: { builtIn: [1600, 2200], name: phrase('priceItems:lineReactorAt1KvarName') },
  chokeFixed: { builtIn: [600, 12_000], name: phrase('priceItems:dcChokeEach') },
  chokeAt1Kvar: { builtIn: [800, 1200], name: phrase('priceItems:chokeAt1KvarName') },
  inputFilterFixed: { builtIn: [3000, 150_000], name: phrase('priceItems:inputFilterFixedName') },
  inputFilterAt1Kva: { builtIn: [620, 900], name: phrase('priceItems:inputFilterAt1KvaName') },
  dropContactorFixed: { builtIn: [700, 45_000], name: phrase('priceItems:dropContactorFixedName') },
  dropContactorPerA: { builtIn: [15, 60], name: phrase('priceItems:dropContactorPeraName') },
  twelvePulseFixed: { builtIn: [8000, 90_000], name: phrase('priceItems:12PulseRectifierEach') },
  twelvePulseAt1Kva: { builtIn: [1700, 2200], name: phrase('priceItems:twelvePulseAt1KvaName') },
  eighteenPulseFixed: { builtIn: [12_000, 120_000], name: phrase('priceItems:18PulseRectifierEach') },
  eighteenPulseAt1Kva: { builtIn: [2550, 3000], name: phrase('priceItems:eighteenPulseAt1KvaName') },
  frontEndFixed: { builtIn: [10_000, 250_000], name: phrase('priceItems:activeFrontEndEach') },
  frontEndAt1Kva: { builtIn: [3200, 5000], name: phrase('priceItems:frontEndAt1KvaName') },
} satisfies Record<string, BookPrice>;

export const PRICES = {
  panelFixed: { builtIn: [20_800, 90_000], name: phrase('priceItems:panelEachBus') },
  panelPerKvar: { builtIn: [150, 25], name: phrase('priceItems:panelPerKvar') },
  controller: { builtIn: [9000, 25_000], name: phrase('priceItems:controllerOfSwitchedBank') },
  branchFixed: { builtIn: [7000, 70_000], name: phrase('priceItems:protectionEachBranch') },
  branchPerA: { builtIn: [70, 150], name: phrase('priceItems:protectionAndCablingPer') },
  stageFixed: { builtIn: [2500, 45_000], name: phrase('priceItems:switchingStageEach') },
  stagePerA: { builtIn: [45, 60], name: phrase('priceItems:switchingStagePer') },
  capacitorPerKvar: { builtIn: [70, 60], name: phrase('priceItems:capacitorPerKvarName') },
  reactorFixed: { builtIn: [2000, 18_000], name: phrase('priceItems:reactorEach') },
  reactorAt1Kvar: { builtIn: [2600, 2200], name: phrase('priceItems:reactorPerKvar0') },
  resistorFixed: { builtIn: [1500, 12_000], name: phrase('priceItems:resistorEach') },
  resistorPerKw: { builtIn: [900, 700], name: phrase('priceItems:resistorPerKw') },
  ...UNIT_PRICES,
  removal: { builtIn: [2000, 8000], name: phrase('priceItems:removalOfExistingBank') },
  ...CURE_PRICES,
} satisfies Record<string, BookPrice>;

export type PriceItem = keyof typeof PRICES;
export const PRICE_ITEMS = Object.keys(PRICES) as PriceItem[];
export const isOfCure = (item: string): boolean => item in CURE_PRICES;
