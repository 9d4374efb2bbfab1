<script lang="ts">
  import { Progress } from '../../../components';
  import { t } from '../../../language/text';
  import { search } from './search.svelte';

  const { cancellable }: { cancellable?: boolean } = $props();
</script>

<!-- The design screen has a button of its own to cancel with. -->
{#if search.progress}
  {@const { fraction, evaluations: count } = search.progress}
  <Progress
    label={t(search.cancelling ? 'searchProgress:stopping' : 'searchProgress:searching')}
    share={fraction}
    detail={count > 0 ? t('searchProgress:tried', { count }) : undefined}
    oncancel={cancellable ? () => search.cancel() : undefined}
  />
{/if}
