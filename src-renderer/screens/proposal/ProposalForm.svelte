<script lang="ts">
  import { LANGUAGES } from '../../../src-core/messages/phrase';
  import { PAPERS, PROPOSAL_SECTIONS } from '../../../src-core/project/proposal-schema';
  import { SECTION_NAMES } from '../../../src-core/report/section-names';
  import ChoicesField from '../../components/ChoicesField.svelte';
  import { fieldError } from '../../components/field';
  import Field from '../../components/Field.svelte';
  import NumberField from '../../components/NumberField.svelte';
  import Panel from '../../components/Panel.svelte';
  import SelectField from '../../components/SelectField.svelte';
  import TextField from '../../components/TextField.svelte';
  import { phrase, t } from '../../language/text';
  import { doc } from '../../state/document.svelte';
  import { preferences } from '../../state/preferences.svelte';
  import ConsultantPanel from './ConsultantPanel.svelte';
  import PartyFields from './PartyFields.svelte';

  const WORDS = {
    client: phrase('Client', 'Cliente', 'Cliente'),
    document: phrase('Document', 'Documento', 'Documento'),
    title: phrase('Title', 'Título', 'Título'),
    reference: phrase('Reference', 'Referência', 'Referência'),
    revision: phrase('Revision', 'Revisão', 'Revisão'),
    date: phrase('Date', 'Data', 'Data'),
    dateHint: phrase(
      'If empty, the day of export.',
      'Se vazia, o dia da exportação.',
      'Se vazia, o dia da exportação.',
    ),
    validity: phrase('Valid for', 'Validade', 'Validade'),
    days: phrase('days', 'dias', 'dias'),
    language: phrase('Language of the proposal', 'Idioma da proposta', 'Idioma da proposta'),
    paper: phrase('Paper', 'Papel', 'Papel'),
    sections: phrase('Sections', 'Seções', 'Secções'),
    own: phrase('In your own words', 'Nas suas palavras', 'Nas suas palavras'),
    notes: phrase('Notes', 'Observações', 'Observações'),
    terms: phrase('Terms', 'Condições comerciais', 'Condições comerciais'),
  };
  const LANGUAGE_NAMES = phrase('English', 'Português (Brasil)', 'Português (Portugal)');
  const DATE = ['proposal', 'date'];
</script>

<Panel>
  <div class="fields">
    <SelectField
      label={t(WORDS.language)}
      path={['proposal', 'language']}
      fallback={preferences.language}
      options={LANGUAGES.map((value) => ({ value, label: LANGUAGE_NAMES[value] }))}
    />
    <SelectField
      label={t(WORDS.paper)}
      path={['proposal', 'paper']}
      fallback={PAPERS[0]}
      options={PAPERS.map((value) => ({ value, label: value }))}
    />
  </div>
</Panel>
<Panel title={t(WORDS.client)}>
  <div class="fields" role="group" aria-label={t(WORDS.client)}><PartyFields party="client" /></div>
</Panel>
<ConsultantPanel />
<Panel title={t(WORDS.document)}>
  <div class="fields">
    <TextField wide label={t(WORDS.title)} path={['proposal', 'title']} placeholder={doc.file.name} />
    <TextField label={t(WORDS.reference)} path={['proposal', 'reference']} />
    <TextField label={t(WORDS.revision)} path={['proposal', 'revision']} />
    <Field label={t(WORDS.date)} hint={t(WORDS.dateHint)} error={fieldError({ path: DATE })}>
      {#snippet children(control)}
        <input
          {...control}
          type="date"
          max="9999-12-31"
          value={doc.file.proposal?.date ?? ''}
          onchange={({ currentTarget }) =>
            doc.set(DATE, currentTarget.value || undefined, WORDS.date, { coalesce: 'date' })}
        />
      {/snippet}
    </Field>
    <NumberField
      label={t(WORDS.validity)}
      path={['proposal', 'validityDays']}
      unit={t(WORDS.days)}
      integer
      min={1}
      max={3650}
    />
    <ChoicesField
      label={t(WORDS.sections)}
      path={['proposal', 'sections']}
      fallback={[...PROPOSAL_SECTIONS]}
      options={PROPOSAL_SECTIONS.map((value) => ({ value, label: t(SECTION_NAMES[value]) }))}
    />
  </div>
</Panel>
<Panel title={t(WORDS.own)}>
  <TextField label={t(WORDS.notes)} path={['proposal', 'notes']} rows={4} />
  <TextField label={t(WORDS.terms)} path={['proposal', 'terms']} rows={4} />
</Panel>
