import type { Site } from './site';

/** Computes once for each site. */
export function perSite<Value>(compute: (site: Site) => Value): (site: Site) => Value {
  const values = new WeakMap<Site, Value>();
  return (site) => {
    if (!values.has(site)) values.set(site, compute(site));
    return values.get(site) as Value;
  };
}
