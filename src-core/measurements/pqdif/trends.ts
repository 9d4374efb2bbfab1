import { InputError } from '../../messages/input-error';
import { say } from '../../messages/phrase';
import { QUANTITY_TYPE, RECORD, STORAGE, TAG, UNITS, VALUE_TYPE } from './identifiers';
import { damaged, readRecords, type Collection } from './records';
import { PHASE_OF, seriesMeaning, STATISTIC_OF, UNIT_OF, type SeriesMeaning } from './series-meaning';

const MAX_VALUES = 60_000_000;
const MAX_SERIES = 20_000;
/** Faster than the 200 ms of IEC 61000-4-30, a series follows an event cycle by cycle. */
const LEAST_STEP_MS = 150;
const [FIRST_MS, LAST_MS] = [Date.UTC(1990, 0), Date.UTC(2096, 0)];

/** One series of one channel, through all the observations. */
export interface Trend {
  header: string;
  claim?: SeriesMeaning;
  parts: { timesMs: Float64Array; values: Float32Array }[];
}

/** What is in force for the observations that follow. */
interface Setup {
  source: number;
  sourceName: string;
  definitions: Collection[];
  nominalHz?: number;
  /** By channel definition, where the values are those of a transducer's secondary. */
  ratios: Map<number | undefined, number>;
}

function transducerRatios(settings: Collection): Setup['ratios'] {
  const channels = settings.number(TAG.useTransducer) ? settings.list(TAG.channelSettings) : [];
  return new Map(
    channels.map((channel) => [
      channel.number(TAG.definitionIndex),
      (channel.number(TAG.systemSide) || 1) / (channel.number(TAG.monitorSide) || 1),
    ]),
  );
}

class TrendCollector {
  readonly trends = new Map<string, Trend>();
  private valuesLeft = MAX_VALUES;

  /** False where the observation holds no trend. */
  addObservation(observation: Collection, setup: Setup): boolean {
    const channels = observation.list(TAG.channels);
    const startMs = observation.number(TAG.start) ?? NaN;
    const nominalHz = setup.nominalHz ?? mainsOf(channels);
    const axes = new Map<Collection, Float64Array>();
    const found = channels.map((channel) => {
      const index = channel.number(TAG.definitionIndex) ?? -1;
      const definition = setup.definitions[index] as Collection | undefined;
      if (!definition) throw damaged();
      const type = definition.number(TAG.quantityType);
      if (!Object.values(QUANTITY_TYPE).includes(type ?? 0)) return false;
      const kinds = definition.list(TAG.seriesDefinitions);
      const series = channel
        .list(TAG.series)
        .slice(0, kinds.length)
        .map((own) => ownerOf(own, channels));
      const isSpectrum = type === QUANTITY_TYPE.response;
      const along = isSpectrum ? VALUE_TYPE.frequency : VALUE_TYPE.time;
      const axisAt = kinds.findIndex((kind) => kind.number(TAG.valueType) === along);
      if (!series[axisAt]) return false;
      const axis =
        axes.get(series[axisAt]) ??
        (isSpectrum
          ? this.unpack(series[axisAt], kinds[axisAt])
          : this.timesOf(series[axisAt], kinds[axisAt], startMs, nominalHz));
      axes.set(series[axisAt], axis);
      const isEvent = axis.length > 1 ? axis[1] - axis[0] < LEAST_STEP_MS : type === QUANTITY_TYPE.phasor;
      if (axis.length === 0 || (isEvent && !isSpectrum)) return false;

      const instant = isSpectrum ? checkedTimes(Float64Array.of(startMs)) : axis;
      series.forEach((own, at) => {
        if (at === axisAt || !STATISTIC_OF.has(kinds[at].number(TAG.valueType))) return;
        const values = this.unpack(own, kinds[at]);
        if (values.length === 0) return;
        if (values.length !== axis.length) throw damaged();
        const add = (order: number | undefined, part: Float64Array): void => {
          const trend = this.trendOf(setup, index, at, order, own);
          const isScaled = /^(V|A|W|var|VA)$/.test(trend.claim?.meaning.unit ?? '');
          const factor = (trend.claim?.factor ?? 1) * ((isScaled && setup.ratios.get(index)) || 1);
          trend.parts.push({
            timesMs: instant,
            values: new Float32Array(part).map((value) => value * factor),
          });
        };
        const hertz = channel.number(TAG.channelFrequency);
        if (!isSpectrum)
          add(channel.number(TAG.channelGroup) ?? (hertz && orderAt(hertz, nominalHz)), values);
        else
          axis.forEach((lineHz, line) => {
            const order = orderAt(lineHz, nominalHz);
            if (Number.isInteger(order)) add(order, values.subarray(line, line + 1));
          });
      });
      return true;
    });
    return found.includes(true);
  }

  private trendOf(
    setup: Setup,
    index: number,
    at: number,
    order: number | undefined,
    series: Collection,
  ): Trend {
    const key = `${setup.source} ${index} ${at} ${order}`;
    const known = this.trends.get(key);
    if (known) return known;
    if (this.trends.size >= MAX_SERIES) throw tooMany();
    const definition = setup.definitions[index];
    const kind = definition.list(TAG.seriesDefinitions)[at];
    const name = definition.text(TAG.channelName);
    const base = series.number(TAG.baseQuantity) || kind.number(TAG.nominalQuantity);
    const claim = seriesMeaning(definition, name, kind, order, base);
    const unit = claim?.meaning.unit ?? UNIT_OF.get(kind.number(TAG.units)) ?? '1';
    const header = [
      setup.sourceName,
      name || `#${index + 1} ${PHASE_OF[definition.number(TAG.phase) ?? 0] ?? ''}`,
      order !== undefined && (!claim || claim.meaning.order) && `H${order}`,
      STATISTIC_OF.get(kind.number(TAG.valueType)),
      unit !== '1' && `[${unit}]`,
    ];
    const trend = { header: header.filter(Boolean).join(' '), claim, parts: [] };
    this.trends.set(key, trend);
    return trend;
  }

  private unpack(series: Collection, kind: Collection): Float64Array {
    const stored = series.values.get(TAG.values);
    if (!stored) return new Float64Array();
    const storage = stored.isTime ? 0 : (kind.number(TAG.storage) ?? 0);
    const [scale, offset] =
      storage & STORAGE.scaled ? [series.number(TAG.scale) ?? 1, series.number(TAG.offset) ?? 0] : [1, 0];
    if (!(storage & STORAGE.increments))
      return this.allot(stored.length).map((_, at) => offset + scale * stored.at(at));
    // The number of rates, then a count and a step for each.
    if (stored.length === 0 || !(stored.length >= 1 + 2 * stored.at(0))) throw damaged();
    const rates = Array.from({ length: stored.at(0) }, (_, at) => [
      stored.at(1 + 2 * at),
      stored.at(2 + 2 * at),
    ]);
    if (!rates.every(([count]) => Number.isInteger(count) && count >= 0)) throw damaged();
    const values = this.allot(rates.reduce((sum, [count]) => sum + count, 0));
    let [at, from] = [0, 0];
    for (const [count, step] of rates) {
      for (let point = 0; point < count; point++) values[at++] = offset + scale * (from + point * step);
      from += count * step;
    }
    return values;
  }

  private timesOf(series: Collection, kind: Collection, startMs: number, nominalHz: number): Float64Array {
    const stepMs = kind.number(TAG.units) === UNITS.cycles ? 1000 / nominalHz : 1000;
    const isAbsolute = series.values.get(TAG.values)?.isTime;
    return checkedTimes(
      this.unpack(series, kind).map((time) => (isAbsolute ? time : startMs + stepMs * time)),
    );
  }

  private allot(length: number): Float64Array {
    if ((this.valuesLeft -= length) < 0) throw tooMany();
    return new Float64Array(length);
  }
}

const tooMany = (): InputError =>
  new InputError(say('pqdif.tooManyValues', { values: MAX_VALUES, series: MAX_SERIES }));

function checkedTimes(timesMs: Float64Array): Float64Array {
  if (!timesMs.every((ms) => ms >= FIRST_MS && ms < LAST_MS)) throw damaged();
  return timesMs.map(Math.round);
}

/** To a hundredth, so that an interharmonic stays one. */
const orderAt = (hertz: number, nominalHz: number): number => Math.round((100 * hertz) / nominalHz) / 100;

/** Where the settings do not say: the standard's 60 Hz, unless the channels lie at multiples of 50. */
function mainsOf(channels: Collection[]): number {
  const multiples = (hz: number): number =>
    channels.filter((channel) => (channel.number(TAG.channelFrequency) ?? 1) % hz === 0).length;
  return multiples(50) > multiples(60) ? 50 : 60;
}

/** A series may borrow its values, most often its times, from one of another channel. */
function ownerOf(series: Collection, channels: Collection[]): Collection {
  let owner: Collection | undefined = series;
  for (let hops = 0; owner && hops < 4; hops++) {
    const channel = owner.number(TAG.sharedChannel);
    if (channel === undefined || owner.values.get(TAG.values)?.length) return owner;
    owner = channels[channel]?.list(TAG.series)[owner.number(TAG.sharedSeries) ?? 0];
  }
  throw damaged();
}

/** Every trend in a PQDIF file, and the number of observations that hold none. */
export function readTrends(file: Uint8Array): { trends: Trend[]; events: number } {
  const collector = new TrendCollector();
  let setup: Setup = { source: 0, sourceName: '', definitions: [], ratios: new Map() };
  let firstName: string | undefined;
  let events = 0;
  for (const { type, body } of readRecords(file))
    if (type === RECORD.dataSource) {
      const name = body.text(TAG.sourceName);
      firstName ??= name;
      const definitions = body.list(TAG.channelDefinitions);
      setup = {
        source: setup.source + 1,
        sourceName: name === firstName ? '' : name,
        definitions,
        ratios: new Map(),
      };
    } else if (type === RECORD.monitorSettings)
      setup = {
        ...setup,
        nominalHz: body.number(TAG.nominalFrequency) || undefined,
        ratios: transducerRatios(body),
      };
    else if (type === RECORD.observation && !collector.addObservation(body, setup)) events++;
  return { trends: [...collector.trends.values()], events };
}
