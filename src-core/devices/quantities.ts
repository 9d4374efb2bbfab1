export const amperes = (kva: number, voltageV: number): number => (kva * 1000) / (Math.sqrt(3) * voltageV);

export const kilovoltAmperes = (currentA: number, voltageV: number): number =>
  (Math.sqrt(3) * voltageV * currentA) / 1000;

/** tan φ. */
export const tangentOf = (powerFactor: number): number => Math.tan(Math.acos(powerFactor));

/** Per phase of the star that takes this power. */
export const starOhm = (kva: number, voltageV: number): number => (voltageV * voltageV) / (kva * 1000);

export const inductanceMh = (reactanceOhm: number, frequencyHz: number): number =>
  (1e3 * reactanceOhm) / (2 * Math.PI * frequencyHz);

export const capacitanceUf = (reactanceOhm: number, frequencyHz: number): number =>
  1e6 / (2 * Math.PI * frequencyHz * reactanceOhm);

/** A wound part's mass, and so its price, grows as its rating to the power ¾. */
export const woundSize = (kva: number): number => Math.sqrt(kva * Math.sqrt(kva));
