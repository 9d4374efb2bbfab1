import { inEveryLanguage, phrasebook, type Phrase } from '../../messages/phrase';

export const say = phrasebook({
  'angles.looksLikeRadians': {
    en: 'No angle passes 6.3, so they look like radians. Which unit are they in?',
    'pt-BR': 'Nenhum ângulo passa de 6,3, o que sugere radianos. Em que unidade estão?',
    'pt-PT': 'Nenhum ângulo ultrapassa 6,3, o que sugere radianos. Em que unidade estão?',
  },
  'angles.notRadians': {
    en: 'The angles are marked as radians but reach {largest:1}, so they look like degrees. Which unit are they in?',
    'pt-BR':
      'Os ângulos estão marcados como radianos, mas chegam a {largest:1}, o que sugere graus. Em que unidade estão?',
    'pt-PT':
      'Os ângulos estão marcados como radianos, mas chegam a {largest:1}, o que sugere graus. Em que unidade estão?',
  },
  'angles.reference': {
    en: 'Are the angles those of cosines or of sines? The wrong choice turns orders 3, 7, 11… by 180°. The instrument’s manual says which.',
    'pt-BR':
      'Os ângulos são de cossenos ou de senos? A escolha errada gira as ordens 3, 7, 11… em 180°. O manual do instrumento informa.',
    'pt-PT':
      'Os ângulos são de cossenos ou de senos? A escolha errada roda as ordens 3, 7, 11… em 180°. O manual do aparelho indica qual.',
  },
  'angles.amplitude': {
    en: 'Are the magnitudes rms or peak values? Analysers give rms; simulators often give peak.',
    'pt-BR':
      'Os módulos são valores eficazes ou de pico? Analisadores dão o eficaz; simuladores costumam dar o de pico.',
    'pt-PT':
      'Os módulos são valores eficazes ou de pico? Os analisadores dão o eficaz; os simuladores dão muitas vezes o de pico.',
  },
  'angles.percentBase': {
    en: 'Order 1 is not listed. Are the percentages of the fundamental or of the total rms?',
    'pt-BR': 'A ordem 1 não consta. As porcentagens são da fundamental ou do valor eficaz total?',
    'pt-PT': 'A ordem 1 não consta. As percentagens são da fundamental ou do valor eficaz total?',
  },
  'angles.percentRescaled': {
    en: 'Order 1 is listed as {percent} %, so the percentages are not of the fundamental. They were divided by it.',
    'pt-BR':
      'A ordem 1 consta como {percent} %, logo as porcentagens não são da fundamental. Foram divididas por ela.',
    'pt-PT':
      'A ordem 1 consta como {percent} %, pelo que as percentagens não são da fundamental. Foram divididas por ela.',
  },
  'angles.overRms': {
    en: 'The harmonics add up to {percent:1} %, so they cannot be percentages of the total rms. Choose percent of the fundamental.',
    'pt-BR':
      'As harmônicas somam {percent:1} %, logo não podem ser porcentagens do valor eficaz total. Escolha porcentagem da fundamental.',
    'pt-PT':
      'As harmónicas somam {percent:1} %, pelo que não podem ser percentagens do valor eficaz total. Escolha percentagem da fundamental.',
  },
  'angles.referredToFundamental': {
    en: 'The fundamental is at {angle:1}°. The angles were referred to it, each order turning that many times as far.',
    'pt-BR':
      'A fundamental está em {angle:1}°. Os ângulos foram referidos a ela, girando cada ordem proporcionalmente.',
    'pt-PT':
      'A fundamental está a {angle:1}°. Os ângulos foram referidos a ela, rodando cada ordem proporcionalmente.',
  },
  'angles.ownReference': {
    en: 'The three fundamentals have nearly the same angle, so each phase was taken as measured against its own voltage. Phases B and C were turned by 120° and 240°.',
    'pt-BR':
      'As três fundamentais têm quase o mesmo ângulo, logo cada fase foi tomada como medida em relação à própria tensão. As fases B e C foram giradas em 120° e 240°.',
    'pt-PT':
      'As três fundamentais têm quase o mesmo ângulo, pelo que cada fase foi tomada como medida em relação à sua tensão. As fases B e C foram rodadas 120° e 240°.',
  },
  'angles.phaseOrder': {
    en: 'The second phase leads the first, so the phases were recorded in ACB order. Which order is right?',
    'pt-BR':
      'A segunda fase está adiantada em relação à primeira: as fases foram registradas na sequência ACB. Qual é a sequência correta?',
    'pt-PT':
      'A segunda fase está em avanço sobre a primeira: as fases foram registadas na sequência ACB. Qual é a sequência correta?',
  },
  'angles.crossedClamps': {
    en: 'The currents rotate the other way from the voltages, so two clamps changed places. Which two?',
    'pt-BR': 'As correntes giram no sentido contrário ao das tensões: duas garras foram trocadas. Quais?',
    'pt-PT': 'As correntes rodam no sentido contrário ao das tensões: duas pinças foram trocadas. Quais?',
  },
  'angles.reversedClamps': {
    en: 'Current flows the wrong way for a load, as it does through a reversed clamp or from a site that exports. Which clamps were reversed?',
    'pt-BR':
      'A corrente flui no sentido contrário ao de uma carga, como em uma garra invertida ou em uma instalação que exporta. Quais garras estavam invertidas?',
    'pt-PT':
      'A corrente circula no sentido contrário ao de uma carga, como numa pinça invertida ou numa instalação que exporta. Que pinças estavam invertidas?',
  },
  'angles.reversedVoltage': {
    en: 'The voltage of phase {phase} lies between the other two, so its input was wired the wrong way round. It was turned by 180°.',
    'pt-BR':
      'A tensão da fase {phase} fica entre as outras duas: sua entrada foi ligada invertida. Ela foi girada em 180°.',
    'pt-PT':
      'A tensão da fase {phase} fica entre as outras duas: a sua entrada foi ligada ao contrário. Foi rodada 180°.',
  },
  'angles.displacement': {
    en: 'No voltage was recorded, so the displacement power factor is not known. What is it?',
    'pt-BR':
      'Nenhuma tensão foi registrada, logo o fator de potência de deslocamento é desconhecido. Qual é o valor?',
    'pt-PT':
      'Não foi registada nenhuma tensão, pelo que o fator de potência de deslocamento é desconhecido. Qual é o valor?',
  },
  'angles.oddDisplacement': {
    en: 'The current is {angle:0}° from its voltage, which few loads are. Check that each clamp was on the phase of its voltage lead.',
    'pt-BR':
      'A corrente está a {angle:0}° da sua tensão, o que é raro em uma carga. Confira se cada garra estava na fase da sua ponta de tensão.',
    'pt-PT':
      'A corrente está a {angle:0}° da sua tensão, o que é raro numa carga. Confirme que cada pinça estava na fase da sua ponta de tensão.',
  },
  'angles.unbalancedVoltage': {
    en: 'The voltages are {percent:1} % unbalanced. Angles are referred to their positive sequence, so a wrong voltage angle moves them all: check it.',
    'pt-BR':
      'As tensões têm {percent:1} % de desequilíbrio. Os ângulos são referidos à sequência positiva, e um ângulo de tensão errado desloca todos: confira.',
    'pt-PT':
      'As tensões têm {percent:1} % de desequilíbrio. Os ângulos são referidos à sequência direta, e um ângulo de tensão errado desloca-os a todos: confirme.',
  },
});

const label = (en: string, brazil: string, portugal = brazil): Phrase => ({
  en,
  'pt-BR': brazil,
  'pt-PT': portugal,
});

const LABELS = {
  degrees: label('Degrees', 'Graus'),
  radians: label('Radians', 'Radianos'),
  cosine: label('Cosines', 'Cossenos'),
  sine: label('Sines', 'Senos'),
  rms: label('Rms', 'Valor eficaz'),
  peak: label('Peak', 'Valor de pico'),
  fundamental: label('The fundamental', 'Fundamental'),
  acb: label('ACB: swap B and C', 'ACB: trocar B e C'),
  abc: label('ABC: leave as recorded', 'ABC: manter como registrado', 'ABC: manter como registado'),
  none: label('None', 'Nenhuma'),
  asWritten: label('As the angle of the fundamental says', 'O que o ângulo da fundamental indica'),
};

export const choices = <Value extends keyof typeof LABELS>(
  ...values: Value[]
): { value: Value; label: Phrase }[] => values.map((value) => ({ value, label: LABELS[value] }));

/** `none`, then each group of phases by its letters. */
export const phaseChoices = (groups: string[]): { value: string; label: Phrase }[] => [
  ...choices('none'),
  ...groups.map((value) => ({ value, label: inEveryLanguage(() => [...value.toUpperCase()].join(', ')) })),
];
