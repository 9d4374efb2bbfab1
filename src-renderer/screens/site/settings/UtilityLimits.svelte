<script lang="ts">
  import Panel from '../../../components/Panel.svelte';
  import RowsEditor from '../../../editors/RowsEditor.svelte';
  import SpecFields from '../../../editors/SpecFields.svelte';
  import { numberSpec, textSpec, type Entry } from '../../../editors/specs/spec';
  import { COMMON } from '../../../language/common';
  import { phrase, t } from '../../../language/text';
  import { doc } from '../../../state/document.svelte';

  const WORDS = {
    utilityTable: phrase('The utility’s own table', 'Tabela da distribuidora', 'Tabela do operador de rede'),
    utilityHint: phrase(
      'Type or paste its limits by order. Give a current in amperes, or in % of the demand current. Totals go in your own limits.',
      'Digite ou cole os limites por ordem. Informe a corrente em ampères ou em % da corrente de demanda. Os totais vão nos limites próprios.',
      'Escreva ou cole os limites por ordem. Indique a corrente em amperes ou em % da corrente de ponta. Os totais vão nos limites próprios.',
    ),
    voltageByOrder: phrase('Voltage limits', 'Limites de tensão', 'Limites de tensão'),
    currentByOrder: phrase('Current limits', 'Limites de corrente', 'Limites de corrente'),
    limit: phrase('Limit', 'Limite', 'Limite'),
    current: phrase('Current', 'Corrente', 'Corrente'),
    customerShare: phrase(
      'This customer’s share under IEC 61000-3-6',
      'Parcela deste cliente pela IEC 61000-3-6',
      'Quota deste cliente segundo a IEC 61000-3-6',
    ),
    customerShareHint: phrase(
      'Left empty, only the planning levels are checked.',
      'Se ficar vazio, só os níveis de planejamento são verificados.',
      'Se ficar vazio, só os níveis de planeamento são verificados.',
    ),
    agreedPower: phrase('Agreed power', 'Potência contratada', 'Potência contratada'),
    capacity: phrase('Capacity of the network', 'Capacidade da rede', 'Capacidade da rede'),
    transfer: phrase('Transfer from upstream', 'Transferência de montante', 'Transferência de montante'),
  };

  const BY_ORDER = [numberSpec('order', COMMON.order), numberSpec('percent', WORDS.limit, '%')];
  const TABLES = [
    { key: 'voltage', title: WORDS.voltageByOrder, specs: BY_ORDER },
    {
      key: 'current',
      title: WORDS.currentByOrder,
      specs: [...BY_ORDER, numberSpec('amps', WORDS.current, 'A')],
    },
  ];
  const SHARE = [
    numberSpec('agreedKva', WORDS.agreedPower, 'kVA'),
    numberSpec('capacityKva', WORDS.capacity, 'kVA'),
    numberSpec('transferFactor', WORDS.transfer),
  ];
  const nextOrder = (rows: Entry[]): number =>
    2 + Math.max(1, ...rows.map(({ order }) => Number(order) || 0));
</script>

{#if doc.file.limits?.standards?.includes('iec61000-3-6') || doc.file.limits?.emissionShare}
  <Panel title={t(WORDS.customerShare)} subtitle={t(WORDS.customerShareHint)}>
    <SpecFields specs={SHARE} at={['limits', 'emissionShare']} />
  </Panel>
{/if}
<Panel title={t(WORDS.utilityTable)} subtitle={t(WORDS.utilityHint)}>
  <SpecFields specs={[textSpec('name', COMMON.name, { wide: true })]} at={['limits', 'utility']} />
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
