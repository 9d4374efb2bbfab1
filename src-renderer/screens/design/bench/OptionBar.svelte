<!-- Picks the option on the bench; starts, copies, names and deletes options. -->
<script lang="ts">
  import Copy from '@lucide/svelte/icons/copy';
  import Plus from '@lucide/svelte/icons/plus';
  import Scale from '@lucide/svelte/icons/scale';
  import Trash from '@lucide/svelte/icons/trash-2';
  import { phrase } from '../../../../src-core/messages/phrase';
  import { nameOf } from '../../../../src-core/project/names';
  import {
    freeOptionId,
    logsAfter,
    withOption,
    withoutOption,
  } from '../../../../src-core/tuning/option-edits';
  import type { OptionEntry } from '../../../../src-core/project/project';
  import Button from '../../../components/Button.svelte';
  import SelectField from '../../../components/SelectField.svelte';
  import TextField from '../../../components/TextField.svelte';
  import { editCarefully, someNames } from '../../../editors/careful-edit';
  import { t } from '../../../language/text';
  import { optionName } from '../../../results/names';
  import { doc } from '../../../state/document.svelte';
  import { showInCompare } from '../../compare/compare-state.svelte';
  import { putOnBench, startOption } from '../design-state.svelte';
  import NetlistMenu from './NetlistMenu.svelte';

  const { option, index }: { option: OptionEntry; index: number } = $props();

  function duplicate(): void {
    const id = freeOptionId(doc.file, option.id);
    const name = option.name && t('optionBar:copyName', { name: option.name });
    doc.replace(phrase('optionBar:copy'), withOption(doc.file, { ...structuredClone(option), id, name }));
    putOnBench(id);
  }

  function remove(): void {
    const names = someNames(logsAfter(doc.file, option.id).map(nameOf));
    const question = { title: optionName(option), action: t('optionBar:remove') };
    void editCarefully(
      phrase('optionBar:remove'),
      withoutOption(doc.file, option.id),
      names ? [t('optionBar:logs', { names })] : [],
      question,
    );
  }
</script>

<div class="row">
  <span class="small muted" aria-hidden="true">{t('terms:option')}</span>
  <span class="field">
    <SelectField
      label={t('terms:option')}
      hideLabel
      options={(doc.file.options ?? []).map((entry) => ({ value: entry.id, label: optionName(entry) }))}
      value={option.id}
      onchange={putOnBench}
    />
  </span>
  <span class="small muted" aria-hidden="true">{t('terms:name')}</span>
  <span class="field">
    <TextField
      label={t('optionBar:name')}
      hideLabel
      placeholder={t('optionBar:rename')}
      path={['options', index, 'name']}
    />
  </span>
  <Button variant="quiet" icon={Plus} onclick={startOption}>{t('designState:newOption')}</Button>
  <Button variant="quiet" icon={Copy} onclick={duplicate}>{t('optionBar:copy')}</Button>
  <Button variant="quiet" icon={Trash} removes onclick={remove}>
    {t('optionBar:remove')}
  </Button>
  <span class="end">
    <NetlistMenu {option} />
    <Button icon={Scale} onclick={() => showInCompare([option.id])}>{t('optionBar:compare')}</Button>
  </span>
</div>

<style>
  .field {
    width: 200px;
  }
  .end {
    display: flex;
    gap: inherit;
    margin-left: auto;
  }
</style>
