<!-- Picks the option on the bench; starts, copies, names and deletes options. -->
<script lang="ts">
  import Copy from '@lucide/svelte/icons/copy';
  import Plus from '@lucide/svelte/icons/plus';
  import Scale from '@lucide/svelte/icons/scale';
  import Trash from '@lucide/svelte/icons/trash-2';
  import { phrase } from '../../../../src-core/messages/phrase';
  import { nameOf } from '../../../../src-core/project/names';
  import type { OptionEntry } from '../../../../src-core/project/project';
  import {
    freeOptionId,
    logsAfter,
    withOption,
    withoutOption,
  } from '../../../../src-core/tuning/option-edits';
  import { Button, Menu, SelectField, TextField } from '../../../components';
  import { editCarefully, someNames } from '../../../editors/careful-edit';
  import { exportFile } from '../../../files/exports';
  import { t } from '../../../language/text';
  import { optionChoices, optionName, scenarioName } from '../../../results/names';
  import { doc } from '../../../state/document.svelte';
  import { notifyError } from '../../../state/notices.svelte';
  import { runAwaited } from '../../../tasks/awaited.svelte';
  import { showInCompare } from '../../compare/compare-state.svelte';
  import { putOnBench, quickThread, startOption } from '../design-state.svelte';

  const { option, index }: { option: OptionEntry; index: number } = $props();

  function duplicate(): void {
    const id = freeOptionId(doc.file, option.id);
    const name = option.name && t('optionBar:copyName', { name: option.name });
    doc.replace(phrase('optionBar:copy'), withOption(doc.file, { ...structuredClone(option), id, name }));
    putOnBench(id);
  }

  function remove(): void {
    const names = someNames(logsAfter(doc.file, option.id).map(nameOf));
    const [label, lost] = [phrase('optionBar:remove'), names ? [t('optionBar:logs', { names })] : []];
    void editCarefully(label, withoutOption(doc.file, option.id), lost, {
      title: optionName(option),
      action: t(label),
    });
  }

  async function exportNetlist(scenarioId: string): Promise<void> {
    const { text } = await runAwaited(quickThread, 'netlist', doc.file, option, scenarioId);
    await exportFile(`${optionName(option)}, ${scenarioName(scenarioId)}.cir`, text);
  }
  const netlists = $derived(
    doc.project?.scenarios.map(({ id }) => ({
      label: scenarioName(id),
      run: () => exportNetlist(id).catch(notifyError),
    })),
  );
</script>

<div class="row">
  <span class="small muted" aria-hidden="true">{t('terms:option')}</span>
  <span class="field">
    <SelectField
      label={t('terms:option')}
      hideLabel
      options={optionChoices(doc.file.options ?? [])}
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
  <span class="row" style:margin-left="auto">
    {#if netlists}<Menu variant="quiet" label={t('netlistMenu:netlist')} items={netlists} />{/if}
    <Button icon={Scale} onclick={() => showInCompare([option.id])}>{t('optionBar:compare')}</Button>
  </span>
</div>

<style>
  .field {
    width: 200px;
  }
</style>
