<script lang="ts">
  import ArrowRight from '@lucide/svelte/icons/arrow-right';
  import { untrack, type Component } from 'svelte';
  import { phrase, type Phrase } from '../../../src-core/messages/phrase';
  import { Button, Screen, Tabs } from '../../components';
  import { namedBy } from '../../editors/specs/spec';
  import { t } from '../../language/text';
  import { doc } from '../../state/document.svelte';
  import { navigation } from '../../state/navigation.svelte';
  import NetworkTab from './network/NetworkTab.svelte';
  import DesignRulesTab from './settings/DesignRulesTab.svelte';
  import LimitsTab from './settings/LimitsTab.svelte';
  import PricesTab from './settings/PricesTab.svelte';
  import ScenariosTab from './settings/ScenariosTab.svelte';
  import TolerancesTab from './settings/TolerancesTab.svelte';
  import { siteView, tabOf, type SiteTab } from './site-view.svelte';
  import SiteOffers from './SiteOffers.svelte';
  import TablesTab from './TablesTab.svelte';

  const TABS: Record<SiteTab, [Phrase, Component]> = {
    network: [phrase('common:oneLineDiagram'), NetworkTab],
    tables: [phrase('siteScreen:tables'), TablesTab],
    scenarios: [phrase('list:scenarios'), ScenariosTab],
    limits: [phrase('common:limits'), LimitsTab],
    tolerances: [phrase('common:tolerances'), TolerancesTab],
    designRules: [phrase('siteScreen:designRules'), DesignRulesTab],
    prices: [phrase('siteScreen:prices'), PricesTab],
  };

  $effect(() => {
    const { target } = navigation;
    if (target) untrack(() => siteView.show(target));
  });

  const tabs = namedBy(Object.keys(TABS) as SiteTab[], (id) => TABS[id][0]);
  const problems = (tab: string): number =>
    doc.problems.filter(({ path = [] }) => tabOf(path) === tab).length;
  const Tab = $derived(TABS[siteView.tab][1]);
</script>

<Screen title={t('common:site')} subtitle={t('siteScreen:subtitle')}>
  {#snippet actions()}
    <Button onclick={() => navigation.go('diagnosis')}>{t('siteScreen:next')}<ArrowRight size={16} /></Button>
  {/snippet}
  <SiteOffers />
  <Tabs fill label={t('common:site')} {tabs} {problems} bind:selected={siteView.tab}><Tab /></Tabs>
</Screen>
