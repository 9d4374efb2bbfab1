<!-- What the project has left unsaid, with the one step that settles it. -->
<script lang="ts" module>
  /** The opening of a project in which the offer was turned down. */
  let declinedIn = $state(0);
</script>

<script lang="ts">
  import { phrase } from '../../../src-core/messages/phrase';
  import { LOCAL_CURRENCIES } from '../../../src-core/project/edits/currency';
  import { fixedRectifiers, withRectifiers } from '../../../src-core/project/edits/to-rectifiers';
  import { Button, Notice } from '../../components';
  import { someNames } from '../../editors/careful-edit';
  import { projectFiles } from '../../files/project-files.svelte';
  import { t } from '../../language/text';
  import { loadName } from '../../results/names';
  import { doc } from '../../state/document.svelte';
  import { preferences } from '../../state/preferences.svelte';
  import CurrencyField from './settings/CurrencyField.svelte';

  const fixed = $derived(doc.project && declinedIn !== doc.session ? fixedRectifiers(doc.project) : []);
  const lacksCurrency = $derived(
    !projectFiles.stored && !doc.file.prices?.currency && !LOCAL_CURRENCIES[preferences.language],
  );
</script>

{#if lacksCurrency}
  <Notice>
    {t('siteOffers:currency')}
    {#snippet actions()}<CurrencyField asking />{/snippet}
  </Notice>
{/if}
{#if fixed.length > 0}
  <Notice tone="caution">
    {t('siteOffers:fixed', { names: someNames(fixed.map(loadName)) })}
    {#snippet actions()}
      <Button small onclick={() => doc.replace(phrase('siteOffers:react'), withRectifiers(doc.file, fixed))}>
        {t('siteOffers:react')}
      </Button>
      <Button small variant="quiet" onclick={() => (declinedIn = doc.session)}>
        {t('siteOffers:later')}
      </Button>
    {/snippet}
  </Notice>
{/if}
