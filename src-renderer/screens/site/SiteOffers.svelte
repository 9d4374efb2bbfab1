<!-- What the project has left unsaid, with the one step that settles it. -->
<script lang="ts" module>
  /** The opening of a project in which the offer was turned down. */
  let declinedIn = $state(0);
</script>

<script lang="ts">
  import { LOCAL_CURRENCIES } from '../../../src-core/project/edits/currency';
  import { fixedRectifiers, withRectifiers } from '../../../src-core/project/edits/to-rectifiers';
  import Button from '../../components/Button.svelte';
  import Notice from '../../components/Notice.svelte';
  import { someNames } from '../../editors/careful-edit';
  import { projectFiles } from '../../files/project-files.svelte';
  import { phrase, t } from '../../language/text';
  import { loadName } from '../../results/names';
  import { doc } from '../../state/document.svelte';
  import { preferences } from '../../state/preferences.svelte';
  import CurrencyField from './settings/CurrencyField.svelte';

  const WORDS = {
    fixed: phrase(
      'Fixed spectra that look like diode rectifiers: {names}. Real ones draw more once a filter is fitted, so a design may fail on site.',
      'Espectros fixos com aspecto de retificadores a diodos: {names}. Os reais consomem mais depois de instalado um filtro, e a solução pode falhar em campo.',
      'Espetros fixos com aspeto de retificadores de díodos: {names}. Os reais absorvem mais depois de instalado um filtro, e a solução pode falhar em obra.',
    ),
    react: phrase('Model them as rectifiers', 'Modelar como retificadores', 'Modelar como retificadores'),
    later: phrase('Not now', 'Agora não', 'Agora não'),
    currency: phrase(
      'In which currency is this job? Until you say, prices are in Brazilian reais (BRL).',
      'Em que moeda é este trabalho? Até você escolher, os preços ficam em reais (BRL).',
      'Em que moeda é este trabalho? Até escolher, os preços ficam em reais do Brasil (BRL).',
    ),
  };

  const fixed = $derived(doc.project && declinedIn !== doc.session ? fixedRectifiers(doc.project) : []);
  const lacksCurrency = $derived(
    !projectFiles.stored && !doc.file.prices?.currency && !LOCAL_CURRENCIES[preferences.language],
  );
</script>

{#if lacksCurrency}
  <Notice>
    {t(WORDS.currency)}
    {#snippet actions()}<CurrencyField asking />{/snippet}
  </Notice>
{/if}
{#if fixed.length > 0}
  <Notice tone="warning">
    {t(WORDS.fixed, { names: someNames(fixed.map(loadName)) })}
    {#snippet actions()}
      <Button small onclick={() => doc.replace(WORDS.react, withRectifiers(doc.file, fixed))}>
        {t(WORDS.react)}
      </Button>
      <Button small variant="quiet" onclick={() => (declinedIn = doc.session)}>{t(WORDS.later)}</Button>
    {/snippet}
  </Notice>
{/if}
