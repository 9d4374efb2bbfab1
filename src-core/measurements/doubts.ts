import type { Message } from '../messages/phrase';

const DOUBTS = new Set(
  Object.entries({
    log: 'mostlyOverrange powerMismatch nothingRecognised maximaUsed unreadableCells',
    physics: 'kept',
    make: 'alwaysExports otherVoltage activeFilterOn powerFactorAssumed powerDisagrees shapeAssumed amplified absorbed bankNotInProject bankLeftIn allStepsAssumed stepsAssumed stepsEstimated stepsVary heldExceeds backgroundKept backgroundBySteps triplensLeftOut',
    waveform: 'wrongTimeBase phaseGuessed clipped nothingToAnalyse noCurrent',
    waveformLoad: 'otherVoltage otherFrequency',
    angles: 'oddDisplacement unbalancedVoltage',
    compare: 'otherLevel',
    resonance: 'otherLevel resonantStep near nearWith',
    gap: 'power current voltageHigher voltageLower triplens ordersMissing step unsolved',
  }).flatMap(([book, codes]) => codes.split(' ').map((code) => `${book}.${code}`)),
);

/** True of a note that says the figures may be wrong. The others only tell how they were found. */
export const castsDoubt = ({ code }: Message): boolean => DOUBTS.has(code);
