<script lang="ts">
  import { hasRectifiers } from '../../../../src-core/project/rectifier';
  import { CURE_KINDS } from '../../../../src-core/project/rectifier-schema';
  import { FILTER_KIND_NAMES, filterKindName } from '../../../../src-core/devices/filter';
  import { phrase, type Phrase } from '../../../../src-core/messages/phrase';
  import { OBJECTIVES, projectSchema } from '../../../../src-core/project/schema';
  import Button from '../../../components/Button.svelte';
  import ChoicesField from '../../../components/ChoicesField.svelte';
  import Dialog from '../../../components/Dialog.svelte';
  import NumberField from '../../../components/NumberField.svelte';
  import SelectField from '../../../components/SelectField.svelte';
  import { elementChoices } from '../../../editors/specs/spec';
  import { t } from '../../../language/text';
  import { currency } from '../../../results/currency';
  import { doc } from '../../../state/document.svelte';
  import { search } from './search.svelte';

  const { title, onclose }: { title: string; onclose: () => void } = $props();
  const DEFAULTS = projectSchema.shape.search.parse({});
  const EFFORTS = [1, 5, 25];
  const OBJECTIVE_NAMES: Record<(typeof OBJECTIVES)[number], Phrase> = {
    netCost: phrase('terms:netCost'),
    lifetimeCost: phrase('terms:lifetimeCost'),
    capitalCost: phrase('result:capitalCost'),
    thdV: phrase('searchSettings:thdV'),
    thdI: phrase('searchSettings:thdI'),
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
      label={t('searchSettings:objective')}
      path={['search', 'objective']}
      fallback={DEFAULTS.objective}
      options={OBJECTIVES.map((value) => ({ value, label: t(OBJECTIVE_NAMES[value]) }))}
    />
    <NumberField
      label={t('searchSettings:budget')}
      path={['search', 'budget']}
      unit={currency()}
      above={0}
      placeholder={t('searchSettings:none')}
    />
    <NumberField
      label={t('searchSettings:maxKvar')}
      hint={t('searchSettings:maxKvarHint')}
      path={['search', 'maxKvar']}
      unit="kvar"
      min={0}
      placeholder={t('searchSettings:none')}
    />
    <NumberField
      label={t('searchSettings:maxBranches')}
      path={['search', 'maxBranches']}
      integer
      min={0}
      max={8}
      placeholder={DEFAULTS.maxBranches}
    />
    {#each [phrase('searchSettings:lowQ'), phrase('searchSettings:highQ')] as label, end (end)}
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
      label={t('searchSettings:kvarStep')}
      path={['search', 'kvarStep']}
      unit="kvar"
      above={0}
      placeholder={t('searchSettings:catalogue')}
    />
    <NumberField
      label={t('searchSettings:seed')}
      hint={t('searchSettings:seedHint')}
      path={['search', 'seed']}
      integer
      placeholder={DEFAULTS.seed}
    />
    <SelectField
      label={t('searchSettings:effort')}
      hint={t('searchSettings:effortHint')}
      options={EFFORTS.map((value) => ({
        value,
        label: value === 1 ? t('searchSettings:usual') : t('searchSettings:longer', { times: value }),
      }))}
      value={search.effort}
      onchange={(effort) => (search.effort = effort)}
    />
    <ChoicesField
      label={t('searchSettings:kinds')}
      hint={t('searchSettings:kindsHint')}
      path={['search', 'kinds']}
      fallback={DEFAULTS.kinds}
      options={FILTER_KIND_NAMES.map((value) => ({ value, label: t(filterKindName(value)) }))}
    />
    {#if !doc.project || hasRectifiers(doc.project)}
      <ChoicesField
        label={t('searchSettings:cures')}
        hint={t('searchSettings:curesHint')}
        path={['search', 'retrofits']}
        fallback={DEFAULTS.retrofits}
        options={CURE_KINDS.map((value) => ({ value, label: t(`cure:${value}`) }))}
      />
    {/if}
    <ChoicesField
      label={t('searchSettings:buses')}
      hint={t('searchSettings:busesHint')}
      path={['search', 'buses']}
      options={elementChoices(doc.file, 'buses')}
      onchange={(buses) =>
        doc.set(['search', 'buses'], buses.length > 0 ? buses : undefined, phrase('searchSettings:buses'))}
    />
    {#if doc.file.equipment?.length || doc.file.search?.mayRemove?.length}
      <ChoicesField
        label={t('searchSettings:mayRemove')}
        path={['search', 'mayRemove']}
        options={elementChoices(doc.file, 'equipment')}
      />
    {/if}
  </div>
  {#snippet actions()}<Button variant="primary" onclick={onclose}>
      {t('searchSettings:done')}
    </Button>{/snippet}
</Dialog>
