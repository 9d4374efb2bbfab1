<script lang="ts">
  import ArrowRight from '@lucide/svelte/icons/arrow-right';
  import { untrack, type Component } from 'svelte';
  import type { Phrase } from '../../../src-core/messages/phrase';
  import Button from '../../components/Button.svelte';
  import Screen from '../../components/Screen.svelte';
  import Tabs from '../../components/Tabs.svelte';
  import { phrase, t } from '../../language/text';
  import { doc } from '../../state/document.svelte';
  import { navigation } from '../../state/navigation.svelte';
  import NetworkTab from './network/NetworkTab.svelte';
  import DesignRulesTab from './settings/DesignRulesTab.svelte';
  import LimitsTab from './settings/LimitsTab.svelte';
  import PricesTab from './settings/PricesTab.svelte';
  import ScenariosTab from './settings/ScenariosTab.svelte';
  import TolerancesTab from './settings/TolerancesTab.svelte';
  import { siteView, tabOf, type SiteTab } from './site-view.svelte';
  import { LIST_NAMES } from './site-words';
  import SiteOffers from './SiteOffers.svelte';
  import TablesTab from './TablesTab.svelte';

  const TITLE = phrase('Site', 'Instalação', 'Instalação');
  const SUBTITLE = phrase(
    'The installation as it stands, how it runs, and what it must meet.',
    'A instalação como está, como opera e o que deve atender.',
    'A instalação tal como está, como funciona e o que tem de cumprir.',
  );
  const NEXT = phrase('Diagnose', 'Diagnosticar', 'Diagnosticar');
  const TABS: Record<SiteTab, [Phrase, Component]> = {
    network: [phrase('One-line diagram', 'Diagrama unifilar', 'Esquema unifilar'), NetworkTab],
    tables: [phrase('Tables', 'Tabelas', 'Tabelas'), TablesTab],
    scenarios: [LIST_NAMES.scenarios, ScenariosTab],
    limits: [phrase('Limits', 'Limites', 'Limites'), LimitsTab],
    tolerances: [phrase('Tolerances', 'Tolerâncias', 'Tolerâncias'), TolerancesTab],
    designRules: [phrase('Design rules', 'Regras de projeto', 'Regras de projeto'), DesignRulesTab],
    prices: [phrase('Prices', 'Preços', 'Preços'), PricesTab],
  };

  siteView.forgetOtherProjects();
  $effect(() => {
    const { target } = navigation;
    if (target) untrack(() => siteView.show(target));
  });

  const tabs = $derived(
    (Object.keys(TABS) as SiteTab[]).map((id) => ({
      id,
      label: t(TABS[id][0]),
      problems: doc.problems.filter(({ path = [] }) => tabOf(path) === id).length,
    })),
  );
  const Tab = $derived(TABS[siteView.tab][1]);
</script>

<Screen title={t(TITLE)} subtitle={t(SUBTITLE)}>
  {#snippet actions()}
    <Button onclick={() => navigation.go('diagnosis')}>{t(NEXT)}<ArrowRight size={16} /></Button>
  {/snippet}
  <SiteOffers />
  <Tabs fill label={t(TITLE)} {tabs} bind:selected={siteView.tab}><Tab /></Tabs>
</Screen>
