<!-- Picks the option on the bench; starts, copies, names and deletes options. -->
<script lang="ts">
  import Copy from '@lucide/svelte/icons/copy';
  import Plus from '@lucide/svelte/icons/plus';
  import Scale from '@lucide/svelte/icons/scale';
  import Trash from '@lucide/svelte/icons/trash-2';
  import { displayName } from '../../../../src-core/project/edits/references';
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
  import { COMMON } from '../../../language/common';
  import { phrase, t } from '../../../language/text';
  import { optionName } from '../../../results/names';
  import { RESULT_WORDS } from '../../../results/words';
  import { doc } from '../../../state/document.svelte';
  import { showInCompare } from '../../compare/compare-state.svelte';
  import { NEW_OPTION, putOnBench, startOption } from '../design-state.svelte';
  import NetlistMenu from './NetlistMenu.svelte';

  const { option, index }: { option: OptionEntry; index: number } = $props();
  const WORDS = {
    name: phrase('Option name', 'Nome da opção', 'Nome da opção'),
    rename: phrase('Give it a name', 'Dê um nome', 'Dê-lhe um nome'),
    copy: phrase('Duplicate', 'Duplicar', 'Duplicar'),
    copyName: phrase('{name} (copy)', '{name} (cópia)', '{name} (cópia)'),
    remove: phrase('Delete option', 'Excluir opção', 'Eliminar opção'),
    logs: phrase(
      'The logs taken after it was built go with it: {names}.',
      'Os registros feitos depois de instalada também serão removidos: {names}.',
      'Os registos feitos depois de instalada também são removidos: {names}.',
    ),
    compare: phrase('Compare with others', 'Comparar com outras', 'Comparar com outras'),
  };

  function duplicate(): void {
    const id = freeOptionId(doc.file, option.id);
    const name = option.name && t(WORDS.copyName, { name: option.name });
    doc.replace(WORDS.copy, withOption(doc.file, { ...structuredClone(option), id, name }));
    putOnBench(id);
  }

  function remove(): void {
    const names = someNames(logsAfter(doc.file, option.id).map(displayName));
    const question = { title: optionName(option), action: t(WORDS.remove) };
    void editCarefully(
      WORDS.remove,
      withoutOption(doc.file, option.id),
      names ? [t(WORDS.logs, { names })] : [],
      question,
    );
  }
</script>

<div class="row">
  <span class="small muted" aria-hidden="true">{t(RESULT_WORDS.option)}</span>
  <span class="field">
    <SelectField
      label={t(RESULT_WORDS.option)}
      hideLabel
      options={(doc.file.options ?? []).map((entry) => ({ value: entry.id, label: optionName(entry) }))}
      value={option.id}
      onchange={putOnBench}
    />
  </span>
  <span class="small muted" aria-hidden="true">{t(COMMON.name)}</span>
  <span class="field">
    <TextField
      label={t(WORDS.name)}
      hideLabel
      placeholder={t(WORDS.rename)}
      path={['options', index, 'name']}
    />
  </span>
  <Button variant="quiet" icon={Plus} onclick={startOption}>{t(NEW_OPTION)}</Button>
  <Button variant="quiet" icon={Copy} onclick={duplicate}>{t(WORDS.copy)}</Button>
  <Button variant="quiet" icon={Trash} removes onclick={remove}>
    {t(WORDS.remove)}
  </Button>
  <span class="end">
    <NetlistMenu {option} />
    <Button icon={Scale} onclick={() => showInCompare([option.id])}>{t(WORDS.compare)}</Button>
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
