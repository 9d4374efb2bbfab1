import type { Command } from 'commander';

interface CommandModule {
  /** Gives the command its description, arguments, options and action. */
  define(command: Command): void;
}

/** In the order of the help text. Only the command that is asked for gets loaded. */
export const COMMANDS: Record<string, () => Promise<CommandModule>> = {
  analyze: () => import('./commands/analyze'),
  scan: () => import('./commands/scan'),
  diagnose: () => import('./commands/diagnose'),
  cures: () => import('./commands/cures'),
  optimize: () => import('./commands/optimize'),
  import: () => import('./commands/import'),
  commission: () => import('./commands/commission'),
  report: () => import('./commands/report'),
  export: () => import('./commands/export'),
};
