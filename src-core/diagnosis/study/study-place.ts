import type { Site } from '../../solver/site';
import type { Phasors } from '../../solver/solution';
import { ZERO } from '../../numerics/complex';
import { SEQUENCES, triple } from '../../numerics/sequence';
import type { Option } from '../../project/project';
import { spectrumOf } from '../../solver/spectrum';
import { contributionsOf } from './contributions';
import { scanOf } from './scan';
import { studyCase } from './study-case';
import type { Place, PlaceStudy } from './study-result';
import { reactancesOf, transmittancesOf } from './transmittances';
import { waveformsOf } from './waveforms';

export function studyPlace(site: Site, option: Option, place: Place): PlaceStudy {
  const study = studyCase(site, option, place.scenario);
  const { orders, buses, branches } = study.solution;
  const nothing: Phasors = orders.map(() => triple(() => ZERO));
  const voltage = buses.get(place.bus) ?? nothing;
  const current = branches.get(place.branch)?.current ?? nothing;
  const scans = SEQUENCES.flatMap((sequence) => scanOf(study, place.bus, sequence) ?? []);
  return {
    place,
    live: study.response.isLive(place.bus),
    voltage: spectrumOf(orders, voltage),
    current: spectrumOf(orders, current),
    scans,
    transmittances: scans.map((scan) => transmittancesOf(study, scan, place.branch)),
    reactances: scans.flatMap((scan) => reactancesOf(study, scan) ?? []),
    contributions: contributionsOf(study, place.bus, place.branch),
    waveforms: {
      voltage: waveformsOf(orders, voltage, site.project.frequencyHz),
      current: waveformsOf(orders, current, site.project.frequencyHz),
    },
  };
}
