<!-- What a log is to the project: its first look at the site, one more beside the others, or the check of a design that was built. -->
<script lang="ts">
  import type { KeepSettings } from '../../../../src-core/measurements/make/made';
  import { usualScenario } from '../../../../src-core/measurements/make/metered-site';
  import { siteLogs } from '../../../../src-core/measurements/make/nested-logs';
  import { phrase } from '../../../../src-core/messages/phrase';
  import type { KeptLog } from '../../../../src-core/project/measurement-schema';
  import { nameOf } from '../../../../src-core/project/names';
  import type { Project } from '../../../../src-core/project/project';
  import { busAtEndOf, busesFedThrough } from '../../../../src-core/solver/topology';
  import { SelectField } from '../../../components';
  import { t } from '../../../language/text';
  import { optionName } from '../../../results/names';
  import { feedersOf } from './defaults';
  import type { ImportJob } from './import-job.svelte';

  const { job, keep, project }: { job: ImportJob; keep: KeepSettings; project: Project } = $props();

  type Place = Pick<KeepSettings, 'bus' | 'branch' | 'within' | 'after'>;
  const purpose = (value: string, label: string, place: Place) => ({ value, label, place });

  function besideLog({ id, name, bus, branch }: KeptLog) {
    const log = nameOf({ id, name });
    const next = [...busesFedThrough(project, usualScenario(project), bus)].find((fed) => fed !== bus);
    const below = next === undefined ? { bus } : { bus: next, branch: feedersOf(project, next)[0] };
    return [
      purpose(`below ${id}`, t('logPurpose:below', { log }), { ...below, within: id }),
      ...(branch === undefined
        ? []
        : [purpose(`same ${id}`, t('logPurpose:same', { log }), { bus, branch })]),
    ];
  }

  const purposes = $derived.by(() => {
    const earlier = siteLogs(project).filter(({ loads }) => loads.length > 0);
    const { bus, branch } = keep;
    const atPcc = { bus: busAtEndOf(project, project.limits.pcc), branch: project.limits.pcc };
    return [
      ...earlier.flatMap(besideLog),
      purpose('site', t(earlier.length > 0 ? 'logPurpose:elsewhere' : 'logPurpose:asItStands'), {
        bus,
        branch,
      }),
      ...(earlier.length > 0 ? [purpose('added', t('logPurpose:added'), { bus, within: false })] : []),
      ...project.options.map((option) =>
        purpose(`after ${option.id}`, t('logPurpose:after', { option: optionName(option) }), {
          ...atPcc,
          after: option.id,
        }),
      ),
    ];
  });

  function choose(chosen: string | undefined): void {
    const { id, name, fromMs, toMs, reversedPhases } = keep;
    const { place } = purposes.find(({ value }) => value === chosen)!;
    job.purpose = chosen;
    job.keep = { id, name, fromMs, toMs, reversedPhases, ...place };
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
