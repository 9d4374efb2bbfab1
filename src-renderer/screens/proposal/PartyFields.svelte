<script lang="ts">
  import { phrase } from '../../../src-core/messages/phrase';
  import TextField from '../../components/TextField.svelte';
  import { t } from '../../language/text';

  const { party }: { party: 'client' | 'consultant' } = $props();
  const SHARED = {
    name: phrase('partyFields:company'),
    contact: phrase('partyFields:contact'),
    address: phrase('partyFields:address'),
    email: phrase('partyFields:email'),
    phone: phrase('partyFields:phone'),
  };
  const FIELDS = {
    client: SHARED,
    consultant: {
      ...SHARED,
      registration: phrase('partyFields:registration'),
      website: phrase('partyFields:website'),
    },
  };
</script>

{#each Object.entries(FIELDS[party]) as [field, label] (field)}
  <TextField label={t(label)} path={['proposal', party, field]} wide={field === 'address'} />
{/each}
