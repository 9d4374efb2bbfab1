/** An option's cost on the objective, and the part of that which follows its purchase price: all but losses and savings. */
export interface PricedOption {
  cost: number;
  capitalCost: number;
  priced: number;
}

/** The investment at which `own` costs just what `other` does. Null where no price would make it so. */
export function breakEvenPrice(own: PricedOption, other: PricedOption): number | null {
  const factor = 1 + (other.cost - own.cost) / own.priced;
  return factor > 0 && Number.isFinite(factor) ? factor * own.capitalCost : null;
}
