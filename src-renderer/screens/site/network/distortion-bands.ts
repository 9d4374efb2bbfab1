/** Voltage THD. 5 % and 8 % are where the usual standards put their limits; a colour is no verdict. */
export const DISTORTION_BANDS = [
  { upToPercent: 5, colour: 'var(--pass)', range: '≤ 5 %' },
  { upToPercent: 8, colour: 'var(--caution-line)', range: '5–8 %' },
  { upToPercent: Infinity, colour: 'var(--fail)', range: '> 8 %' },
];

export const distortionColour = (thdPercent: number): string | undefined =>
  DISTORTION_BANDS.find(({ upToPercent }) => thdPercent <= upToPercent)?.colour;
