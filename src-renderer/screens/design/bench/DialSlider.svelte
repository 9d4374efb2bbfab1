<!-- One figure of a filter, to drag or to type. -->
<script lang="ts" module>
  let gestures = 0;
</script>

<script lang="ts">
  import { NumberField, Term } from '../../../components';
  import { num, t } from '../../../language/text';
  import type { DialLook, Travel } from './dials';

  interface Props {
    look: DialLook;
    value: number;
    error?: string;
    /** Changes with one `gesture` are one step to undo. */
    onchange: (value: number, gesture?: string) => void;
  }

  const { look, value, error, onchange }: Props = $props();
  const name = $derived(t(look.name));

  let gesture = $state<string>();
  let last: Travel | undefined;
  // The scale never moves under the hand. Once the thumb is let go at an end, it opens out around it.
  const travel = $derived.by(() => {
    const fits = last && value > last.min && value < last.max;
    if (!last || !(gesture || fits)) last = look.travel(value);
    return last;
  });

  function oninput({ currentTarget }: { currentTarget: HTMLInputElement }): void {
    gesture ??= `slider ${++gestures}`;
    onchange(currentTarget.valueAsNumber, gesture);
  }
  const letGo = (): void => void (gesture = undefined);
</script>

<div class="split compact" style:grid-template-columns="92px minmax(0, 1fr) 112px" style:gap="var(--space-2)">
  <span class="small muted"><Term term={look.term}>{name}</Term></span>
  <!-- The scale comes before the value, which the browser would otherwise clamp to the old one. -->
  <input
    type="range"
    aria-label={t('dialSlider:slider', { name })}
    aria-valuetext="{num(value)} {look.unit ?? ''}"
    min={travel.min}
    max={travel.max}
    step={travel.step}
    {@attach (slider) => void (travel && (slider.valueAsNumber = value))}
    {oninput}
    onpointerup={letGo}
    onpointercancel={letGo}
    onkeyup={letGo}
    onblur={letGo}
  />
  <NumberField
    label={name}
    hideLabel
    required
    digits={5}
    unit={look.unit}
    {...look.rules}
    {value}
    {error}
    onchange={(typed) => typed !== undefined && onchange(typed)}
  />
</div>

<style>
  span {
    display: flex;
    align-items: center;
    min-height: var(--control-height);
    line-height: 1.1;
  }
  input {
    height: var(--control-height);
    margin: 0;
    accent-color: var(--family);
    cursor: pointer;
  }
</style>
