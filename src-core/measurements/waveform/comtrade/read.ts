import { say } from '../../../messages/phrase';
import { choicesOf, type Inquiry } from '../../inquiry';
import type { MeasurementFile } from '../../tables/table';
import { identifyChannel, quantityDespiteUnit } from '../channel-names';
import type { Channel, Recording } from '../recording';
import { evenlySampled } from '../timing';
import { readConfiguration, type AnalogDefinition } from './configuration';
import { findParts } from './parts';
import { stretchesByRate, timesByStamp } from './sample-times';
import { readSamples } from './samples';

export { isComtrade } from './parts';

/** As written, unless that is no known unit and the name is a voltage's or a current's. */
function unitOf({ name, unit }: AnalogDefinition, all: AnalogDefinition[], inquiry: Inquiry): string {
  const quantity = quantityDespiteUnit(name, unit);
  if (!quantity) return unit;
  const first = all.findIndex(
    (other) => other.unit === unit && quantityDespiteUnit(other.name, unit) === quantity,
  );
  const units = quantity === 'current' ? ['A', 'kA', 'mA'] : ['V', 'kV'];
  const prefix = new RegExp(`^(k?)${units[0]}`, 'i').exec(unit)?.[1];
  return inquiry.ask({
    id: `unit.${first + 1}`,
    message: say('comtrade.whichUnit', { channel: all[first].name, unit }),
    choices: choicesOf(units),
    // One letter leaves no room for a prefix.
    answer: prefix ? units[1] : prefix === '' || unit.length === 1 ? units[0] : undefined,
  });
}

/** IEEE C37.111 of 1991, 1999 or 2013, in primary amperes and volts. Status channels are skipped. */
export function readComtrade(files: MeasurementFile[], inquiry: Inquiry): Recording {
  const parts = findParts(files);
  const { text, file, firstLine } = parts.configuration;
  const configuration = readConfiguration(text, file, firstLine, inquiry);
  const { numbers, ticks, values } = readSamples(parts.data, configuration, inquiry);

  const channels = configuration.analogs.map((analog, index): Channel => {
    const { factor, ...identity } = identifyChannel(
      analog.name,
      unitOf(analog, configuration.analogs, inquiry),
      analog.phase,
    );
    const primaryRatio = analog.primaryRatio ?? 1;
    if (primaryRatio !== 1) inquiry.note(say('comtrade.toPrimary'));
    if (analog.primaryRatio === undefined && identity.quantity !== 'other')
      inquiry.note(say('comtrade.noRatio'));
    const own = values[index];
    for (let at = 0; at < own.length; at++) own[at] *= factor * primaryRatio;
    return { ...identity, values: own, primaryRatio, skewS: analog.skewS };
  });

  // Where there are rates the standard prefers them, and timestamps are then often empty or wrapped.
  const { rates, secondsPerTick, nominalHz, source } = configuration;
  const sampled =
    rates.length > 0 && rates.every(({ rateHz }) => rateHz > 0)
      ? { channels, stretches: stretchesByRate(rates, numbers) }
      : evenlySampled(timesByStamp(ticks, secondsPerTick, parts.data.file), channels, inquiry);
  return { samples: numbers.length, ...sampled, timeUnitStated: true, nominalHz, comtrade: source };
}
