<script lang="ts">
  import { SelectField } from '../../../components';
  import { t } from '../../../language/text';

  interface Props {
    value: 3 | 4 | undefined;
    onchange: (wires: 3 | 4 | undefined) => void;
    /** False where nothing can tell, so that three wires hold until the user says otherwise. */
    detects?: boolean;
  }

  const { value, onchange, detects = true }: Props = $props();
  const options: { value: Props['value']; label: string }[] = $derived([
    ...(detects ? [{ value: undefined, label: t('measurements:automatic') }] : []),
    { value: 3, label: t('wiresField:threeWires') },
    { value: 4, label: t('wiresField:fourWithNeutral') },
  ]);
</script>

<SelectField label={t('wiresField:wiring')} {options} {value} fallback={detects ? undefined : 3} {onchange} />
