<script lang="ts">
  import { phrase } from '../../../../src-core/messages/phrase';
  import { Panel } from '../../../components';
  import RowsEditor from '../../../editors/RowsEditor.svelte';
  import SpecFields from '../../../editors/SpecFields.svelte';
  import { NAME, ORDER } from '../../../editors/specs/shared';
  import { numberSpec, type Entry } from '../../../editors/specs/spec';
  import { t } from '../../../language/text';
  import { doc } from '../../../state/document.svelte';

  const BY_ORDER = [ORDER, numberSpec('percent', phrase('terms:limit'), '%')];
  const TABLES = [
    { key: 'voltage', title: phrase('utilityLimits:voltageByOrder'), specs: BY_ORDER },
    {
      key: 'current',
      title: phrase('utilityLimits:currentByOrder'),
      specs: [...BY_ORDER, numberSpec('amps', phrase('terms:current'), 'A')],
    },
  ];
  const SHARE = [
    numberSpec('agreedKva', phrase('utilityLimits:agreedPower'), 'kVA'),
    numberSpec('capacityKva', phrase('utilityLimits:capacity'), 'kVA'),
    numberSpec('transferFactor', phrase('utilityLimits:transfer')),
  ];
  const nextOrder = (rows: Entry[]): number =>
    2 + Math.max(1, ...rows.map(({ order }) => Number(order) || 0));
</script>

{#if doc.file.limits?.standards?.includes('iec61000-3-6') || doc.file.limits?.emissionShare}
  <Panel title={t('utilityLimits:customerShare')} subtitle={t('utilityLimits:customerShareHint')}>
    <SpecFields specs={SHARE} at={['limits', 'emissionShare']} />
  </Panel>
{/if}
<Panel title={t('utilityLimits:utilityTable')} subtitle={t('utilityLimits:utilityHint')}>
  <SpecFields specs={[NAME]} at={['limits', 'utility']} />
  {#each TABLES as { key, title, specs } (key)}
    {@const path = ['limits', 'utility', key]}
    <RowsEditor
      title={t(title)}
      {path}
      {specs}
      onadd={(rows) => doc.set(path, [...rows, { order: nextOrder(rows) }], title)}
    />
  {/each}
</Panel>
