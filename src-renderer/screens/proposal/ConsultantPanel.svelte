<!-- The consultant's own details and logo, which can be kept for the next project. -->
<script lang="ts">
  import ImagePlus from '@lucide/svelte/icons/image-plus';
  import { InputError } from '../../../src-core/messages/input-error';
  import { phrase } from '../../../src-core/messages/phrase';
  import { proposalSchema } from '../../../src-core/project/proposal-schema';
  import Button from '../../components/Button.svelte';
  import Notice from '../../components/Notice.svelte';
  import Panel from '../../components/Panel.svelte';
  import { t } from '../../language/text';
  import { doc } from '../../state/document.svelte';
  import { notify, notifyError } from '../../state/notices.svelte';
  import { settings } from '../../state/settings.svelte';
  import { sideThread } from './threads';
  import PartyFields from './PartyFields.svelte';
  const letterheadSchema = proposalSchema.pick({ consultant: true, logo: true });

  const kept = $derived(
    settings.get('consultant') ? letterheadSchema.safeParse(settings.get('consultant')).data : undefined,
  );
  const own = $derived(letterheadSchema.safeParse(doc.file.proposal ?? {}).data);
  const differs = $derived(JSON.stringify(own) !== JSON.stringify(kept));
  const logo = $derived(doc.file.proposal?.logo);
  let picker: HTMLInputElement;
  // It goes with the next edit.
  let refusal = $derived.by((): InputError | undefined => void doc.revision);

  async function takeLogo(): Promise<void> {
    const file = picker.files?.[0];
    if (!file) return;
    refusal = undefined;
    const { session } = doc;
    try {
      const dataUrl = await sideThread.run('readLogo', file);
      if (session === doc.session) doc.set(['proposal', 'logo'], dataUrl, phrase('consultantPanel:logo'));
    } catch (error) {
      if (error instanceof InputError) refusal = error;
      else notifyError(error);
    }
    // The same file may be chosen again once it is mended.
    if (picker) picker.value = '';
  }

  function remember(): void {
    settings.set('consultant', own);
    notify(t('consultantPanel:remembered'));
  }
</script>

<Panel title={t('consultantPanel:title')}>
  {#snippet actions()}
    {#if kept && differs}
      <Button
        small
        onclick={() =>
          doc.set(
            ['proposal'],
            { ...doc.file.proposal, logo: undefined, ...kept },
            phrase('consultantPanel:use'),
          )}
      >
        {t('consultantPanel:use')}
      </Button>
    {/if}
    {#if own && differs && (own.logo || Object.keys(own.consultant).length > 0)}
      <Button small onclick={remember}>{t('consultantPanel:remember')}</Button>
    {/if}
  {/snippet}
  <div class="fields" role="group" aria-label={t('consultantPanel:title')}>
    <PartyFields party="consultant" />
  </div>
  <div class="row">
    {#if /^data:image\/(png|jpeg);/.test(logo ?? '')}<img src={logo} alt={t('consultantPanel:logo')} />{/if}
    <Button small icon={ImagePlus} onclick={() => picker.click()}>{t('consultantPanel:choose')}</Button>
    {#if logo}
      <Button
        small
        variant="quiet"
        onclick={() => doc.set(['proposal', 'logo'], undefined, phrase('consultantPanel:remove'))}
      >
        {t('consultantPanel:remove')}
      </Button>
    {:else}
      <span class="small muted">{t('consultantPanel:formats')}</span>
    {/if}
    <input bind:this={picker} type="file" accept="image/png,image/jpeg" hidden onchange={takeLogo} />
  </div>
  {#if refusal}<Notice tone="bad">{t(refusal.problems[0].message)}</Notice>{/if}
</Panel>

<style>
  /* On white, as it will be printed. */
  img {
    max-width: 120px;
    max-height: 44px;
    padding: var(--space-1);
    border: 1px solid var(--border);
    border-radius: var(--radius);
    background: white;
  }
</style>
