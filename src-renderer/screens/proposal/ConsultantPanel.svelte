<!-- The consultant's own details and logo, which can be kept for the next project. -->
<script lang="ts">
  import ImagePlus from '@lucide/svelte/icons/image-plus';
  import { InputError } from '../../../src-core/messages/input-error';
  import { phrase } from '../../../src-core/messages/phrase';
  import { proposalSchema } from '../../../src-core/project/proposal-schema';
  import { Button, FileButton, Notice, Panel } from '../../components';
  import { t } from '../../language/text';
  import { doc } from '../../state/document.svelte';
  import { notify, notifyError } from '../../state/notices.svelte';
  import { settings } from '../../state/settings.svelte';
  import PartyFields from './PartyFields.svelte';
  import { sideThread } from './threads';

  const letterheadSchema = proposalSchema.pick({ consultant: true, logo: true });

  const kept = $derived(
    settings.get('consultant') ? letterheadSchema.safeParse(settings.get('consultant')).data : undefined,
  );
  const own = $derived(letterheadSchema.safeParse(doc.file.proposal ?? {}).data);
  const differs = $derived(JSON.stringify(own) !== JSON.stringify(kept));
  const logo = $derived(doc.file.proposal?.logo);

  // It goes with the next edit.
  let refusal = $derived.by((): InputError | undefined => void doc.revision);

  async function takeLogo([file]: File[]): Promise<void> {
    refusal = undefined;
    const { session } = doc;
    try {
      const dataUrl = await sideThread.run('readLogo', file);
      if (session === doc.session) doc.set(['proposal', 'logo'], dataUrl, phrase('consultantPanel:logo'));
    } catch (error) {
      if (error instanceof InputError) refusal = error;
      else notifyError(error);
    }
  }

  const useKept = (): void =>
    doc.set(['proposal'], { ...doc.file.proposal, logo: undefined, ...kept }, phrase('consultantPanel:use'));

  function remember(): void {
    settings.set('consultant', own);
    notify(t('consultantPanel:remembered'));
  }
</script>

<Panel title={t('consultantPanel:title')}>
  {#snippet actions()}
    {#if kept && differs}
      <Button small onclick={useKept}>{t('consultantPanel:use')}</Button>
    {/if}
    {#if own && differs && (own.logo || Object.keys(own.consultant).length > 0)}
      <Button small onclick={remember}>{t('consultantPanel:remember')}</Button>
    {/if}
  {/snippet}
  <PartyFields party="consultant" label={t('consultantPanel:title')} />
  <div class="row">
    {#if /^data:image\/(png|jpeg);/.test(logo ?? '')}<img src={logo} alt={t('consultantPanel:logo')} />{/if}
    <FileButton small icon={ImagePlus} accept="image/png,image/jpeg" onfiles={takeLogo}>
      {t('consultantPanel:choose')}
    </FileButton>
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
  </div>
  {#if refusal}<Notice tone="fail">{t(refusal.problems[0].message)}</Notice>{/if}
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
