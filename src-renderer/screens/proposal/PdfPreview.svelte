<!-- The pages of the very PDF that is exported. -->
<script lang="ts">
  import type { PDFDocumentLoadingTask, PDFPageProxy } from 'unpdf/pdfjs';
  import { ErrorNotice } from '../../components';
  import { t } from '../../language/text';
  import PdfPage from './PdfPage.svelte';

  const { pdf, wholePages }: { pdf: Uint8Array; wholePages: boolean } = $props();

  let pages = $state.raw<PDFPageProxy[]>([]);
  let error = $state.raw<unknown>();

  $effect(() => {
    // The reader takes the buffer that it is given.
    const data = pdf.slice();
    let loading: PDFDocumentLoadingTask | undefined;
    let wanted = true;

    async function open(): Promise<void> {
      const { getDocument } = await import('unpdf/pdfjs');
      if (!wanted) return;
      loading = getDocument({ data, useWasm: false, verbosity: 0 });
      const document = await loading.promise;
      const opened = await Promise.all(
        Array.from({ length: document.numPages }, (_, at) => document.getPage(at + 1)),
      );
      if (wanted) [pages, error] = [opened, undefined];
    }

    open().catch((reason: unknown) => wanted && (error = reason));
    return () => {
      wanted = false;
      void loading?.destroy();
    };
  });
</script>

{#if error}<ErrorNotice {error} />{/if}
<div class:whole={wholePages}>
  {#each pages as page, index (index)}
    <PdfPage {page} label={t('pdfPreview:page', { number: index + 1, count: pages.length })} />
  {/each}
</div>

<style>
  div {
    display: grid;
    grid-template-columns: minmax(0, 1000px);
    gap: var(--space-3) var(--space-4);
    justify-content: center;
  }
  /* Side by side, each no taller than the desk. */
  .whole {
    grid-template-columns: repeat(2, minmax(0, calc((100cqh - 24px) / 1.415)));
  }
</style>
