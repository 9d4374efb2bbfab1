<script lang="ts">
  import { currencyOf } from '../../../../src-core/project/edits/currency';
  import { hasRectifiers } from '../../../../src-core/project/rectifier';
  import { Button, Dialog, SelectField } from '../../../components';
  import SpecFields from '../../../editors/SpecFields.svelte';
  import { searchChoices, searchFields } from '../../../editors/specs/search';
  import { t } from '../../../language/text';
  import { doc } from '../../../state/document.svelte';
  import { search } from './search.svelte';

  const { onclose }: { onclose: () => void } = $props();
  const EFFORTS = [1, 5, 25];
</script>

<Dialog title={t('designScreen:settings')} {onclose} width={760}>
  <SpecFields specs={searchFields(currencyOf(doc.file))} at={['search']} --field-width="200px">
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
  </SpecFields>
  <SpecFields specs={searchChoices(!doc.project || hasRectifiers(doc.project))} at={['search']} />
  {#snippet actions()}<Button variant="primary" onclick={onclose}>
      {t('searchSettings:done')}
    </Button>{/snippet}
</Dialog>
