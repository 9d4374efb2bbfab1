<!-- What a log is to the project: its first look at the site, one more beside the others, or the check of a design that was built. -->
<script lang="ts">
  import type { KeepSettings } from '../../../../src-core/measurements/make/made';
  import { siteLogs } from '../../../../src-core/measurements/make/nested-logs';
  import { usualScenario } from '../../../../src-core/measurements/make/metered-site';
  import { displayName } from '../../../../src-core/project/edits/references';
  import type { Project } from '../../../../src-core/project/project';
  import { busAtEndOf, busesFedThrough } from '../../../../src-core/solver/topology';
  import SelectField from '../../../components/SelectField.svelte';
  import { phrase, t } from '../../../language/text';
  import { optionName } from '../../../results/names';
  import { feedersOf } from './defaults';
  import type { ImportJob } from './import-job.svelte';

  const { job, keep, project }: { job: ImportJob; keep: KeepSettings; project: Project } = $props();
  const TEXT = {
    label: phrase('This log was taken', 'Este registro foi feito', 'Este registo foi feito'),
    choose: phrase('Choose…', 'Escolha…', 'Escolha…'),
    asItStands: phrase('On the site as it stands', 'Na instalação como está', 'Na instalação tal como está'),
    below: phrase(
      'Below “{log}”, which holds it too',
      'A jusante de “{log}”, que também o contém',
      'A jusante de «{log}», que também o contém',
    ),
    same: phrase(
      'In the place of “{log}”, which it replaces',
      'No lugar de “{log}”, que ele substitui',
      'No local de «{log}», que substitui',
    ),
    elsewhere: phrase(
      'Above or beside the other logs',
      'A montante ou ao lado dos outros registros',
      'A montante ou ao lado dos outros registos',
    ),
    added: phrase(
      'On a load that no other log holds',
      'Em uma carga que nenhum outro registro contém',
      'Numa carga que nenhum outro registo contém',
    ),
    after: phrase(
      'Once “{option}” was built',
      'Após construir “{option}”',
      'Depois de construída «{option}»',
    ),
    means: phrase(
      'A log that lies below another is taken out of it, so that nothing counts twice. One taken after building makes no loads: it gives the acceptance report.',
      'Um registro a jusante de outro é descontado dele, para nada contar duas vezes. Um registro feito após a construção não cria cargas: ele gera o relatório de aceitação.',
      'Um registo a jusante de outro é-lhe descontado, para nada contar duas vezes. Um registo feito após a construção não cria cargas: dá o relatório de receção.',
    ),
  };

  type Place = Pick<KeepSettings, 'bus' | 'branch' | 'within' | 'after'>;
  const earlier = $derived(siteLogs(project).filter(({ loads }) => loads.length > 0));
  const purposes: { value: string; label: string; place: Place }[] = $derived.by(() => {
    const here = { bus: keep.bus, branch: keep.branch };
    const { pcc } = project.limits;
    const beside = earlier.flatMap((log) => {
      const { id, bus, branch } = log;
      const next = [...busesFedThrough(project, usualScenario(project), bus)].find((fed) => fed !== bus);
      const below = next === undefined ? { bus } : { bus: next, branch: feedersOf(project, next)[0] };
      return [
        {
          value: `below ${id}`,
          label: t(TEXT.below, { log: displayName(log) }),
          place: { ...below, within: id },
        },
        ...(branch === undefined
          ? []
          : [
              { value: `same ${id}`, label: t(TEXT.same, { log: displayName(log) }), place: { bus, branch } },
            ]),
      ];
    });
    return [
      ...beside,
      { value: 'site', label: t(earlier.length > 0 ? TEXT.elsewhere : TEXT.asItStands), place: here },
      ...(earlier.length > 0
        ? [{ value: 'added', label: t(TEXT.added), place: { bus: keep.bus, within: false as const } }]
        : []),
      ...project.options.map((option) => ({
        value: `after ${option.id}`,
        label: t(TEXT.after, { option: optionName(option) }),
        place: { bus: busAtEndOf(project, pcc), branch: pcc, after: option.id },
      })),
    ];
  });

  function choose(purpose: string | undefined): void {
    const { id, name, fromMs, toMs, reversedPhases } = keep;
    job.purpose = purpose;
    job.keep = {
      id,
      name,
      fromMs,
      toMs,
      reversedPhases,
      ...purposes.find(({ value }) => value === purpose)!.place,
    };
    job.make = {};
  }
</script>

{#if purposes.length > 1}
  <SelectField
    wide
    label={t(TEXT.label)}
    term={TEXT.means}
    options={purposes}
    placeholder={t(TEXT.choose)}
    value={job.purpose}
    onchange={choose}
  />
{/if}
