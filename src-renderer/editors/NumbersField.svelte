<!-- A short list of numbers. A comma may be decimal, so semicolons or spaces part them. -->
<script lang="ts">
  import { DraftInput } from '../components';
  import { commitField, fieldError, fieldValue, type FieldProps } from '../components/field';
  import { numberError } from '../language/number-error';
  import { t } from '../language/text';
  import { readTypedNumber, writeTypedNumber } from '../language/typed-number';
  import { preferences } from '../state/preferences.svelte';

  interface Props extends FieldProps<number[], number[] | undefined> {
    unit?: string;
    placeholder?: string;
  }

  const field: Props = $props();
  const text = $derived(
    (fieldValue(field) ?? []).map((value) => writeTypedNumber(value, preferences.language)).join('; '),
  );

  function take(typed: string): string | undefined {
    const items = typed
      .split(/,\s|[;\s]/)
      .filter(Boolean)
      .map((item) => readTypedNumber(item, preferences.language));
    const wrong = items.find((item) => item.kind !== 'number');
    if (wrong) return wrong.kind === 'ambiguous' ? numberError(wrong) : t('numbersField:how');
    const values = items.flatMap((item) => (item.kind === 'number' ? [item.value] : []));
    commitField(field, values.length > 0 ? values : undefined);
  }
</script>

<DraftInput {...field} {text} {take} error={fieldError(field)} />
