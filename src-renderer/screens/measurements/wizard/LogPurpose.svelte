<!-- What a log is to the project: its first look at the site, one more beside the others, or the check of a design that was built. -->
<script lang="ts">
  import type { KeepSettings } from '../../../../src-core/measurements/make/made';
  import { siteLogs } from '../../../../src-core/measurements/make/nested-logs';
  import { usualScenario } from '../../../../src-core/measurements/make/metered-site';
  import { phrase } from '../../../../src-core/messages/phrase';
  import { nameOf } from '../../../../src-core/project/names';
  import type { Project } from '../../../../src-core/project/project';
  import { busAtEndOf, busesFedThrough } from '../../../../src-core/solver/topology';
  import SelectField from '../../../components/SelectField.svelte';
  import { t } from '../../../language/text';
  import { optionName } from '../../../results/names';
  import { feedersOf } from './defaults';
  import type { ImportJob } from './import-job.svelte';

  const { job, keep, project }: { job: ImportJob; keep: KeepSettings; project: Project } = $props();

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
          label: t('logPurpose:below', { log: nameOf(log) }),
          place: { ...below, within: id },
        },
        ...(branch === undefined
          ? []
          : [
              {
                value: `same ${id}`,
                label: t('logPurpose:same', { log: nameOf(log) }),
                place: { bus, branch },
              },
            ]),
      ];
    });
    return [
      ...beside,
      {
        value: 'site',
        label: t(earlier.length > 0 ? 'logPurpose:elsewhere' : 'logPurpose:asItStands'),
        place: here,
      },
      ...(earlier.length > 0
        ? [{ value: 'added', label: t('logPurpose:added'), place: { bus: keep.bus, within: false as const } }]
        : []),
      ...project.options.map((option) => ({
        value: `after ${option.id}`,
        label: t('logPurpose:after', { option: optionName(option) }),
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
    label={t('logPurpose:label')}
    term={phrase('logPurpose:means')}
    options={purposes}
    placeholder={t('common:choose')}
    value={job.purpose}
    onchange={choose}
  />
{/if}
