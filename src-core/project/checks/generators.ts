import { phrasebook } from '../../messages/phrase';
import { asFeeder } from '../feeders';
import { loadScaleIn, SUPPLY, type ParsedProject, type Project } from '../project';
import { quote, type Findings } from './findings';

const say = phrasebook({
  generatorFeedsNothing: {
    en: 'From bus {bus} the generator reaches no load that runs in this scenario. Put it on the bus that it feeds, or switch the branches to it on.',
    'pt-BR':
      'Da barra {bus} o gerador não alcança nenhuma carga ligada neste cenário. Coloque-o na barra que ele alimenta ou ligue os ramos até ela.',
    'pt-PT':
      'Do barramento {bus} o gerador não chega a nenhuma carga ligada neste cenário. Ponha-o no barramento que alimenta ou ligue os ramos até ele.',
  },
  generatorTooSmall: {
    en: 'A generator of {kva} kVA cannot feed the {kw} kW that run in this scenario. Shed loads in it, or correct the rating.',
    'pt-BR':
      'Um gerador de {kva} kVA não alimenta os {kw} kW ligados neste cenário. Desligue cargas nele ou corrija a potência.',
    'pt-PT':
      'Um gerador de {kva} kVA não alimenta os {kw} kW ligados neste cenário. Desligue cargas nele ou corrija a potência.',
  },
  generatorWins: {
    en: 'The generator takes the supply’s place, so this value is not used. Remove it.',
    'pt-BR': 'O gerador toma o lugar da fonte; por isso, este valor não é usado. Remova-o.',
    'pt-PT': 'O gerador toma o lugar da alimentação; por isso, este valor não é usado. Remova-o.',
  },
});

/** Up to this many times its rating, a generator is solved and fails on its current. Past it, its voltage collapses. */
const MOST_OVERLOAD = 2;
const SET_BY_GENERATOR = ['bus', 'shortCircuitMva', 'xr', 'background', 'unbalance'] as const;

export function checkGenerators(parsed: ParsedProject, project: Project, findings: Findings): void {
  project.scenarios.forEach((scenario, index) => {
    if (!scenario.generator) return;
    const { bus, ratingKva } = scenario.generator;
    const path = ['scenarios', index];
    const running = project.loads.filter((load) => loadScaleIn(scenario, load) > 0);
    const live = new Set(
      [...new Set(running.map((load) => load.bus))].filter(
        (id) => asFeeder(project, scenario, SUPPLY, id).length > 0,
      ),
    );
    const kw = running.reduce(
      (sum, load) => sum + (live.has(load.bus) && 'kw' in load ? load.kw * loadScaleIn(scenario, load) : 0),
      0,
    );
    if (running.length > 0 && live.size === 0)
      findings.refuse([...path, 'generator', 'bus'], say('generatorFeedsNothing', { bus: quote(bus) }));
    if (kw > MOST_OVERLOAD * ratingKva)
      findings.refuse(
        [...path, 'generator', 'ratingKva'],
        say('generatorTooSmall', { kva: ratingKva, kw: Math.round(kw) }),
      );
    for (const field of SET_BY_GENERATOR)
      if (parsed.scenarios[index].supply?.[field] !== undefined)
        findings.warn([...path, 'supply', field], say('generatorWins'));
  });
}
