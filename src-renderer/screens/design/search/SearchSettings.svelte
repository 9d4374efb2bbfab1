<script lang="ts">
  import { hasRectifiers } from '../../../../src-core/project/rectifier';
  import { CURE_KINDS, type CureKind } from '../../../../src-core/project/rectifier-schema';
  import { FILTER_KIND_NAMES, filterKindName } from '../../../../src-core/devices/filter';
  import type { Phrase } from '../../../../src-core/messages/phrase';
  import { OBJECTIVES, projectSchema } from '../../../../src-core/project/schema';
  import Button from '../../../components/Button.svelte';
  import ChoicesField from '../../../components/ChoicesField.svelte';
  import Dialog from '../../../components/Dialog.svelte';
  import NumberField from '../../../components/NumberField.svelte';
  import SelectField from '../../../components/SelectField.svelte';
  import { elementChoices } from '../../../editors/specs/spec';
  import { phrase, t } from '../../../language/text';
  import { currency } from '../../../results/currency';
  import { RESULT_WORDS } from '../../../results/words';
  import { doc } from '../../../state/document.svelte';
  import { search } from './search.svelte';

  const { title, onclose }: { title: string; onclose: () => void } = $props();
  const DEFAULTS = projectSchema.shape.search.parse({});
  const EFFORTS = [1, 5, 25];
  const WORDS = {
    objective: phrase('Minimise', 'Minimizar', 'Minimizar'),
    budget: phrase('Budget', 'Orçamento', 'Orçamento'),
    none: phrase('No limit', 'Sem limite', 'Sem limite'),
    maxKvar: phrase('Most reactive power', 'Potência reativa máxima', 'Potência reativa máxima'),
    maxKvarHint: phrase(
      'Net, on all buses together.',
      'Líquida, em todas as barras.',
      'Líquida, em todos os barramentos.',
    ),
    maxBranches: phrase(
      'Most passive branches per bus',
      'Máx. de ramos por barra',
      'Máx. de ramos por barramento',
    ),
    kvarStep: phrase('Made-to-order step', 'Passo sob encomenda', 'Escalão por encomenda'),
    catalogue: phrase('Catalogue parts', 'Peças de catálogo', 'Peças de catálogo'),
    lowQ: phrase('Lowest Q of a tuned branch', 'Q mínimo (ramo sintonizado)', 'Q mínimo (ramo sintonizado)'),
    highQ: phrase(
      'Highest Q of a tuned branch',
      'Q máximo (ramo sintonizado)',
      'Q máximo (ramo sintonizado)',
    ),
    seed: phrase('Seed', 'Semente', 'Semente'),
    seedHint: phrase(
      'The same seed gives the same designs.',
      'A mesma semente dá as mesmas soluções.',
      'A mesma semente dá as mesmas soluções.',
    ),
    effort: phrase('Effort', 'Esforço', 'Esforço'),
    effortHint: phrase(
      'Not saved with the project.',
      'Não é salvo com o projeto.',
      'Não é guardado com o projeto.',
    ),
    usual: phrase('Usual', 'Normal', 'Normal'),
    longer: phrase('{times} times as long', '{times} vezes mais longa', '{times} vezes mais longa'),
    kinds: phrase('Devices to try', 'Equipamentos a testar', 'Equipamentos a experimentar'),
    kindsHint: phrase(
      'A blocker raises the earth-fault loop impedance: allow it only if you will check the protection.',
      'Um bloqueador aumenta a impedância do laço de falta à terra: só o permita se for conferir a proteção.',
      'Um bloqueador aumenta a impedância da malha de defeito à terra: só o permita se for verificar as proteções.',
    ),
    buses: phrase(
      'Buses that may take filters',
      'Barras que podem receber filtros',
      'Barramentos que podem receber filtros',
    ),
    busesHint: phrase(
      'With none ticked, those that have harmonic sources.',
      'Sem nenhuma marcada, as que têm fontes harmônicas.',
      'Sem nenhum assinalado, os que têm fontes harmónicas.',
    ),
    mayRemove: phrase(
      'Equipment that may be removed',
      'Equipamentos que podem ser retirados',
      'Equipamentos que podem ser retirados',
    ),
    cures: phrase(
      'Cures to try at the drives',
      'Correções a testar nos inversores',
      'Correções a experimentar nos variadores',
    ),
    curesHint: phrase(
      'The last three are for drives that are not yet bought.',
      'As três últimas são para inversores ainda não comprados.',
      'As três últimas são para variadores ainda não comprados.',
    ),
    done: phrase('Done', 'Concluir', 'Concluir'),
  };
  const CURE_NAMES: Record<CureKind, Phrase> = {
    reactor: phrase('Line reactor', 'Reator de linha', 'Bobina de linha'),
    inputFilter: phrase('Input filter', 'Filtro de entrada', 'Filtro de entrada'),
    choke: phrase('DC choke', 'Indutor CC', 'Bobina CC'),
    multiPulse: phrase('12 or 18 pulses', '12 ou 18 pulsos', '12 ou 18 pulsos'),
    activeFrontEnd: phrase('Active front end', 'Retificador ativo', 'Retificador ativo'),
  };
  const OBJECTIVE_NAMES: Record<(typeof OBJECTIVES)[number], Phrase> = {
    netCost: RESULT_WORDS.netCost,
    lifetimeCost: RESULT_WORDS.lifetimeCost,
    capitalCost: RESULT_WORDS.capitalCost,
    thdV: phrase('Worst voltage THD', 'Pior THD de tensão', 'Pior THD de tensão'),
    thdI: phrase('Worst current THD', 'Pior THD de corrente', 'Pior THD de corrente'),
  };

  function setQ(end: number, q: number | undefined): void {
    const range = [...(doc.file.search?.qRange ?? DEFAULTS.qRange)];
    range[end] = q ?? DEFAULTS.qRange[end];
    doc.set(['search', 'qRange'], range, title);
  }
  const qProblem = $derived(doc.problemsUnder(['search', 'qRange'])[0]);
</script>

<Dialog {title} {onclose} width={760}>
  <div class="fields" style:--field-width="200px">
    <SelectField
      label={t(WORDS.objective)}
      path={['search', 'objective']}
      fallback={DEFAULTS.objective}
      options={OBJECTIVES.map((value) => ({ value, label: t(OBJECTIVE_NAMES[value]) }))}
    />
    <NumberField
      label={t(WORDS.budget)}
      path={['search', 'budget']}
      unit={currency()}
      above={0}
      placeholder={t(WORDS.none)}
    />
    <NumberField
      label={t(WORDS.maxKvar)}
      hint={t(WORDS.maxKvarHint)}
      path={['search', 'maxKvar']}
      unit="kvar"
      min={0}
      placeholder={t(WORDS.none)}
    />
    <NumberField
      label={t(WORDS.maxBranches)}
      path={['search', 'maxBranches']}
      integer
      min={0}
      max={8}
      placeholder={DEFAULTS.maxBranches}
    />
    {#each [WORDS.lowQ, WORDS.highQ] as label, end (end)}
      <NumberField
        label={t(label)}
        term="qualityFactor"
        above={0}
        value={doc.file.search?.qRange?.[end]}
        placeholder={DEFAULTS.qRange[end]}
        error={qProblem && end === 1 ? t(qProblem.message) : undefined}
        onchange={(q) => setQ(end, q)}
      />
    {/each}
    <NumberField
      label={t(WORDS.kvarStep)}
      path={['search', 'kvarStep']}
      unit="kvar"
      above={0}
      placeholder={t(WORDS.catalogue)}
    />
    <NumberField
      label={t(WORDS.seed)}
      hint={t(WORDS.seedHint)}
      path={['search', 'seed']}
      integer
      placeholder={DEFAULTS.seed}
    />
    <SelectField
      label={t(WORDS.effort)}
      hint={t(WORDS.effortHint)}
      options={EFFORTS.map((value) => ({
        value,
        label: value === 1 ? t(WORDS.usual) : t(WORDS.longer, { times: value }),
      }))}
      value={search.effort}
      onchange={(effort) => (search.effort = effort)}
    />
    <ChoicesField
      label={t(WORDS.kinds)}
      hint={t(WORDS.kindsHint)}
      path={['search', 'kinds']}
      fallback={DEFAULTS.kinds}
      options={FILTER_KIND_NAMES.map((value) => ({ value, label: t(filterKindName(value)) }))}
    />
    {#if !doc.project || hasRectifiers(doc.project)}
      <ChoicesField
        label={t(WORDS.cures)}
        hint={t(WORDS.curesHint)}
        path={['search', 'retrofits']}
        fallback={DEFAULTS.retrofits}
        options={CURE_KINDS.map((value) => ({ value, label: t(CURE_NAMES[value]) }))}
      />
    {/if}
    <ChoicesField
      label={t(WORDS.buses)}
      hint={t(WORDS.busesHint)}
      path={['search', 'buses']}
      options={elementChoices(doc.file, 'buses')}
      onchange={(buses) => doc.set(['search', 'buses'], buses.length > 0 ? buses : undefined, WORDS.buses)}
    />
    {#if doc.file.equipment?.length || doc.file.search?.mayRemove?.length}
      <ChoicesField
        label={t(WORDS.mayRemove)}
        path={['search', 'mayRemove']}
        options={elementChoices(doc.file, 'equipment')}
      />
    {/if}
  </div>
  {#snippet actions()}<Button variant="primary" onclick={onclose}>{t(WORDS.done)}</Button>{/snippet}
</Dialog>
