<script lang="ts">
  import { LANGUAGES, phrase, translate } from '../../../src-core/messages/phrase';
  import { PAPERS, PROPOSAL_SECTIONS } from '../../../src-core/project/proposal-schema';
  import { SECTION_NAMES } from '../../../src-core/report/section-names';
  import { ChoicesField, Field, NumberField, Panel, TextField } from '../../components';
  import { fieldError } from '../../components/field';
  import SpecFields from '../../editors/SpecFields.svelte';
  import { choiceSpec, namedBy } from '../../editors/specs/spec';
  import { t } from '../../language/text';
  import { doc } from '../../state/document.svelte';
  import { preferences } from '../../state/preferences.svelte';
  import ConsultantPanel from './ConsultantPanel.svelte';
  import PartyFields from './PartyFields.svelte';

  const DATE = ['proposal', 'date'];
  const PRINTING = [
    choiceSpec(
      'language',
      phrase('proposalForm:language'),
      namedBy(LANGUAGES, (language) => translate('language:ownName', language)),
    ),
    choiceSpec('paper', phrase('proposalForm:paper'), namedBy(PAPERS, String)),
  ];
</script>

<Panel><SpecFields specs={PRINTING} at={['proposal']} inherits={{ language: preferences.language }} /></Panel>
<Panel title={t('proposalForm:client')}>
  <PartyFields party="client" label={t('proposalForm:client')} />
</Panel>
<ConsultantPanel />
<Panel title={t('proposalForm:document')}>
  <div class="fields">
    <TextField
      wide
      label={t('proposalForm:title')}
      path={['proposal', 'title']}
      placeholder={doc.file.name}
    />
    <TextField label={t('common:reference')} path={['proposal', 'reference']} />
    <TextField label={t('common:revision')} path={['proposal', 'revision']} />
    <Field label={t('common:date')} hint={t('proposalForm:dateHint')} error={fieldError({ path: DATE })}>
      {#snippet children(control)}
        <input
          {...control}
          type="date"
          max="9999-12-31"
          value={doc.file.proposal?.date ?? ''}
          onchange={({ currentTarget }) =>
            doc.set(DATE, currentTarget.value || undefined, phrase('common:date'), { coalesce: 'date' })}
        />
      {/snippet}
    </Field>
    <NumberField
      label={t('proposalForm:validity')}
      path={['proposal', 'validityDays']}
      unit={t('proposalForm:days')}
      integer
      min={1}
      max={3650}
    />
    <ChoicesField
      label={t('proposalForm:sections')}
      path={['proposal', 'sections']}
      fallback={[...PROPOSAL_SECTIONS]}
      options={PROPOSAL_SECTIONS.map((value) => ({ value, label: SECTION_NAMES[value] }))}
    />
  </div>
</Panel>
<Panel title={t('proposalForm:own')}>
  <TextField label={t('proposalForm:notes')} path={['proposal', 'notes']} rows={4} />
  <TextField label={t('proposalForm:terms')} path={['proposal', 'terms']} rows={4} />
</Panel>
