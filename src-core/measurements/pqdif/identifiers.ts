// IEEE 1159.3 names everything by a GUID. The first 32 bits tell them apart.

export const RECORD = {
  signature: 0x4a111440,
  container: 0x89738606,
  dataSource: 0x89738619,
  monitorSettings: 0xb48d858c,
  observation: 0x8973861a,
};

export const TAG = {
  blank: 0x89738618,
  compressionStyle: 0x8973861b,
  compressionAlgorithm: 0x8973861c,
  sourceName: 0xb48d8587,
  channelDefinitions: 0xb48d858d,
  channelName: 0xb48d8590,
  phase: 0xb48d8591,
  quantityType: 0xb48d8592,
  quantityMeasured: 0xc690e872,
  seriesDefinitions: 0xb48d8598,
  valueType: 0xb48d859c,
  units: 0xb48d859b,
  characteristic: 0x3d786f9e,
  storage: 0xb48d85a1,
  nominalQuantity: 0x0fa118c8,
  useTransducer: 0x62f28181,
  channelSettings: 0x62f28182,
  systemSide: 0x62f2818a,
  monitorSide: 0x62f2818b,
  nominalFrequency: 0x0fa118c3,
  definitionIndex: 0xb48d858f,
  start: 0x3d786f8c,
  channels: 0x3d786f91,
  series: 0x3d786f93,
  channelFrequency: 0x2747d442,
  channelGroup: 0xf90de218,
  baseQuantity: 0x3d786f95,
  scale: 0x3d786f96,
  offset: 0x3d786f97,
  sharedChannel: 0x8973861f,
  sharedSeries: 0x89738620,
  values: 0x3d786f99,
};

export const QUANTITY_TYPE = { valueLog: 0x67f6af82, phasor: 0x67f6af81, response: 0x67f6af85 };

export const VALUE_TYPE = {
  time: 0xc690e862,
  frequency: 0xc690e868,
  value: 0x67f6af97,
  min: 0x67f6af98,
  max: 0x67f6af99,
  avg: 0x67f6af9a,
  instant: 0x67f6af9b,
};

export const UNITS = {
  timestamp: 1,
  cycles: 3,
  volts: 6,
  amperes: 7,
  va: 8,
  watts: 9,
  vars: 10,
  hertz: 15,
  percent: 19,
  perUnit: 20,
};

export const STORAGE = { scaled: 2, increments: 4 };

/** Of each list, the first is the one to use where a file has several. */
export const CHARACTERISTICS = {
  rms: [0xa6b31ae5],
  /** Harmonic groups, then single lines. */
  spectrum: [0x53be6ba8, 0xa6b31ae9],
  /** Over the fundamental, then the harmonics' own rms. */
  thd: [0xa6b31aec, 0xa6b31adc],
  thdOfRms: [0xf3d216e0],
  frequency: [0x07ef68af],
  activePower: [0xa6b31ae1, 0x1cdda475],
  /** The fundamental's first: some meters count distortion in the other. */
  reactivePower: [0x672d0310, 0xa6b31ae4],
  apparentPower: [0xa6b31ae6, 0x1c39fb02, 0x672d0314],
  powerFactor: [0xa6b31ae3, 0x1c39fb00, 0x672d0311],
  displacementPowerFactor: [0xa6b31ad3, 0x672d0312, 0x1c39fb01],
};
