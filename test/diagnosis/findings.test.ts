import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { backFedBuses } from '../../src-core/diagnosis/back-fed';
import { inputWarnings } from '../../src-core/diagnosis/input-warnings';
import { studyPlace } from '../../src-core/diagnosis/study/study-place';
import { diagnoseOption } from '../../src-core/evaluation/diagnose-option';
import { generatedSite } from '../support/generated-site';
import { balancedLoad, oneBus, opened, referenceFile } from '../support/sites';

function diagnosed(file, optionId = 'existing') {
  const { site, option } = opened(file, optionId);
  return diagnoseOption(site, option);
}
const finding = (diagnosis, code) => diagnosis.findings.find(({ message }) => message.code === code);
const warningCodes = (file) => diagnosed(file).warnings.map(({ code }) => code);

describe('findings', () => {
  test('the factory’s bank comes first, in each language', () => {
    const { findings, focus, warnings } = diagnosed(referenceFile('factory'));
    expect(findings[0]).toMatchObject({ severity: 'danger', message: { code: 'resonanceAmplifies' } });
    const { text } = findings[0].message;
    expect(text.en).toMatch(/^The 400 kvar bank resonates at order 8\.21 and multiplies the 7th by 3\.67\./);
    expect(text['pt-BR']).toContain('ressoa na ordem 8,21 e multiplica a 7ª harmônica por 3,67');
    expect(text['pt-PT']).toContain('A bateria de 400 kvar');
    expect(focus).toEqual({ scenario: 'production', bus: 'board', branch: 'tx' });
    expect(warnings).toEqual([]);
  });

  test('on a generator, nothing points at the utility’s side of an incomer that was left closed', () => {
    const file = JSON.parse(readFileSync('resources/examples/pumping-station.sintonia', 'utf8'));
    const diagnosis = diagnosed(file);
    expect(finding(diagnosis, 'voltageDistortion')).toMatchObject({ scenario: 'gen', bus: 'mcc' });
    expect(JSON.stringify([diagnosis.findings, diagnosis.warnings])).not.toContain('12.47 kV');

    // A load there makes it a bus like any other.
    file.loads.push({ id: 'heater', kind: 'linear', bus: 'util', kw: 1 });
    const { project } = opened(file, 'existing').site;
    expect(backFedBuses(project, project.scenarios.at(-1)!).size).toBe(0);
  });

  test('detuning it leaves nothing dangerous', () => {
    const diagnosis = diagnosed(referenceFile('factory'), 'detuned');
    expect(diagnosis.findings.filter(({ severity }) => severity === 'danger')).toEqual([]);
    expect(finding(diagnosis, 'resonanceHarmless')).toBeDefined();
  });

  test('the plain bank that Moraes sizes resonates near the 17th', () => {
    const file = referenceFile('moraes-building');
    const bank = file.options.find(({ filters }) => filters.every(({ kind }) => kind === 'capacitor'));
    expect(Math.abs(diagnosed(file, bank.id).resonances[0].order - 17)).toBeLessThan(1);
  });

  test('the office tower’s trouble is the computers’ 3rd, and its neutral', () => {
    const diagnosis = diagnosed(referenceFile('office-tower'));
    expect(finding(diagnosis, 'mainSource').message.params).toMatchObject({
      load: 'computers',
      harmonic: { en: '3rd' },
    });
    expect(finding(diagnosis, 'neutralCurrent')).toMatchObject({ severity: 'danger', branch: 'riser' });
  });

  const withBank = (kvar, amps = { 1: 300, 5: 10 }) =>
    oneBus({
      loads: [balancedLoad('drive', 'bus', amps)],
      equipment: [{ id: 'bank', kind: 'capacitor', bus: 'bus', kvar }],
    });

  test('a resonance on an order that no load lists is still a risk', () => {
    // √(16000/1000) = 4.
    expect(
      finding(diagnosed(withBank(1000, { 1: 300, 11: 5 })), 'resonanceOnQuietOrder').message.text.en,
    ).toContain('4th');
  });

  test('a resonance 8 % from a small 5th is a risk, though it does little yet', () => {
    expect(finding(diagnosed(withBank(16000 / 5.4 ** 2, { 1: 300, 5: 3 })), 'resonanceNear').severity).toBe(
      'caution',
    );
  });

  test.each([
    [4.95, 'resonanceDrifts'],
    [4.6, 'resonanceHarmless'],
  ])('a fifth-order branch tuned to %f is judged with its tolerances', (order, code) => {
    const file = withBank(100, { 1: 300, 5: 60 });
    file.equipment = [{ id: 'fifth', kind: 'tuned', bus: 'bus', kvar: 100, order, q: 40 }];
    const codes = diagnosed(file).findings.map(({ message }) => message.code);
    expect(codes.filter((each) => each.startsWith('resonance'))).toEqual([code]);
  });

  test('a bank on the 5th is overloaded, and makes the site lead', () => {
    const diagnosis = diagnosed(withBank(640, { 1: 300, 5: 25 }));
    expect(finding(diagnosis, 'bankCurrent').severity).toBe('danger');
    expect(finding(diagnosis, 'leading').severity).toBe('caution');
  });

  test.each([
    [9, 'currentOverLimit', 'caution'],
    [11, 'currentDistortion', 'info'],
  ])('10 %% of TDD is weighed against a limit of %d', (maxTddPercent, code, severity) => {
    const file = oneBus({
      loads: [balancedLoad('drive', 'bus', { 1: 300, 5: 30 })],
      limits: { maxTddPercent },
    });
    expect(finding(diagnosed(file), code).severity).toBe(severity);
  });

  test('an overloaded transformer is a finding, however little harmonics derate it', () => {
    const file = referenceFile('silva-plant');
    expect(finding(diagnosed(file), 'derating').severity).toBe('danger');
    for (const load of file.loads) if (load.spectrum) load.spectrum = [{ order: 5, percent: 1 }];
    expect(finding(diagnosed(file), 'loading').severity).toBe('danger');
  });

  test('distortion that comes from the supply is laid at its door', () => {
    const diagnosis = diagnosed(oneBus({}, { background: [{ order: 5, percent: 4 }] }));
    expect(finding(diagnosis, 'supplySource').message.params.percent).toBeCloseTo(4, 6);
  });

  test('a site with no harmonics says only that', () => {
    expect(diagnosed(oneBus()).findings.map(({ message }) => message.code)).toEqual(['noHarmonics']);
  });
});

describe('plausibility warnings', () => {
  const site = ({ kw = 300, cable = {}, transformer = {}, more = {}, supply = {} }) =>
    oneBus(
      {
        buses: Object.entries({ bus: 11000, board: 400, far: 400 }).map(([id, voltageV]) => ({
          id,
          voltageV,
        })),
        transformers: [
          {
            id: 'tx',
            from: 'bus',
            to: 'board',
            ratingKva: 500,
            impedancePercent: 4,
            xr: 4,
            vectorGroup: 'Dyn11',
            ...transformer,
          },
        ],
        cables: [
          { id: 'feeder', from: 'board', to: 'far', lengthM: 20, rOhmPerKm: 0.1, xOhmPerKm: 0.08, ...cable },
        ],
        loads: [{ id: 'heat', bus: 'far', kind: 'linear', kw }],
        ...more,
      },
      { shortCircuitMva: 150, ...supply },
    );
  const bank = { id: 'bank', kind: 'capacitor', bus: 'board', kvar: 20 };
  const drive = balancedLoad('drive', 'board', { 1: 100, 5: 10 });
  const nameplate = { capacitanceUf: 1000, inductanceMh: 0.5, resistanceOhm: 18 };
  const island = (supply) => ({ scenarios: [{ id: 'island', supply: { bus: 'board', ...supply } }] });

  test.each([
    [[], {}],
    [['transformerOverloaded'], { kw: 520 }],
    [['voltageFarFromNominal'], { cable: { lengthM: 600 } }],
    [['noDamping'], { more: { loads: [drive], equipment: [bank] } }],
    [[], { more: { loads: [drive] } }],
    [['distortionBeyondModel'], { supply: { background: [{ order: 5, percent: 11 }] } }],
    [['ohmsLookLikeMilliohms'], { kw: 1, cable: { rOhmPerKm: 99.1 } }],
    [
      ['ohmsLookLikeMilliohms'],
      { more: { equipment: [{ id: 'f', kind: 'tuned', bus: 'board', nameplate }] } },
    ],
    [['ohmsLookPerMetre'], { cable: { rOhmPerKm: 0.0001, xOhmPerKm: 0.00008 } }],
    [['impedanceLooksPerUnit'], { transformer: { impedancePercent: 0.04 } }],
    [['shortCircuitLooksLikeKva'], { supply: { shortCircuitMva: 150000 } }],
    [['movedSupplyKeepsStrength'], { more: island({}) }],
    [
      ['movedSupplyKeepsBackground'],
      { more: island({ shortCircuitMva: 4 }), supply: { background: [{ order: 5, percent: 1 }] } },
    ],
  ])('%j', (codes, changes) => expect(warningCodes(site(changes))).toEqual(codes));

  test('kilovolts typed as volts are named even though nothing can be solved', () => {
    const {
      site: { project },
      option,
    } = opened(oneBus({ buses: [{ id: 'bus', voltageV: 13.8 }] }));
    expect(inputWarnings(project, option).map(({ text }) => text.en)).toEqual([
      expect.stringContaining('enter 13,800'),
    ]);
  });
});

test.each([1, 2, 3, 4, 5, 6, 7, 8])(
  'generated network %i gives plain, finite data with every slot filled',
  (seed) => {
    const { site, option } = opened(generatedSite(seed, 20));
    const diagnosis = diagnoseOption(site, option);
    const results = [diagnosis, studyPlace(site, option, diagnosis.focus)];
    const numbers = [];
    JSON.stringify(results, (_, value) => (typeof value === 'number' && numbers.push(value), value));
    expect(numbers.filter((value) => !Number.isFinite(value))).toEqual([]);
    expect(structuredClone(results)).toEqual(results);
    const sentences = [...diagnosis.findings.map(({ message }) => message), ...diagnosis.warnings];
    expect(sentences.flatMap(({ text }) => Object.values(text)).join()).not.toMatch(/[{}]|NaN|undefined/);
  },
);
