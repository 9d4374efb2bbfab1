<script lang="ts">
  import { TextField } from '../../components';
  import { t } from '../../language/text';

  const { party, label }: { party: 'client' | 'consultant'; label: string } = $props();
  const SHARED = ['name', 'contact', 'address', 'email', 'phone'] as const;
  const FIELDS = { client: SHARED, consultant: [...SHARED, 'registration', 'website'] as const };
</script>

<div class="fields" role="group" aria-label={label}>
  {#each FIELDS[party] as field (field)}
    <TextField
      label={t(field === 'name' ? 'partyFields:company' : `partyFields:${field}`)}
      path={['proposal', party, field]}
      wide={field === 'address'}
    />
  {/each}
</div>
