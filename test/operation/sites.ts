import { readFileSync } from 'node:fs';

export const siteFile = (name: string) =>
  JSON.parse(readFileSync(`test/operation/projects/${name}.sintonia`, 'utf8'));
