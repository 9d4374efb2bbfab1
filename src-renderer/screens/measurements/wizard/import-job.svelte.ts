import { InputError } from '../../../../src-core/messages/input-error';
import type { Answers } from '../../../../src-core/measurements/inquiry';
import type { KeepSettings, MakeSettings } from '../../../../src-core/measurements/make/made';
import { doc } from '../../../state/document.svelte';
import { TaskThread, TaskStopped } from '../../../tasks/task-thread.svelte';
import type * as tasks from './import.tasks';
import { rememberAnswers, rememberedAnswers, rememberedMapping } from './remembered-choices';
import type { Running } from '../../../tasks/live.svelte';

export const importThread = new TaskThread<typeof tasks>('import');

/** One pass through the wizard: of files, of pasted text, or over a log that the project holds. */
export class ImportJob {
  step = $state<'check' | 'make'>('check');
  files = $state.raw<File[]>([]);
  answers = $state.raw<Answers>({});
  /** The last that succeeded. It stays while an answer that fails is mended. */
  reading = $state.raw<tasks.Outline>();
  error = $state.raw<unknown>();
  isReading = $state(false);
  cancelled = $state(false);
  keep = $state.raw<KeepSettings>();
  /** What the log is to the project. Beside an earlier log it must be said before anything is made. */
  purpose = $state<string>();
  make = $state.raw<MakeSettings>({});
  load = $state.raw<tasks.LoadChoices>();
  readonly text?: string;
  readonly keptLogId?: string;

  constructor(source: { files: File[] } | { text: string } | { keptLogId: string }) {
    importThread.stop();
    if ('keptLogId' in source) {
      this.keptLogId = source.keptLogId;
      this.step = 'make';
      return;
    }
    if ('text' in source) this.text = source.text;
    else this.files = source.files;
    void this.read();
  }

  get isReady(): boolean {
    const { reading } = this;
    if (this.isReading || this.cancelled || this.error || !reading) return false;
    return reading.kind === 'waveform' ? reading.load !== null : reading.kind !== 'question';
  }

  /** Half of a COMTRADE pair, so that the next file dropped belongs with it. */
  get lacksItsPair(): boolean {
    return (
      this.error instanceof InputError &&
      /^comtrade\.no(Data|Configuration)$/.test(this.error.problems[0].message.code)
    );
  }

  /** Undefined takes an answer back. */
  answer(id: string, value: string | undefined): void {
    const others = Object.entries(this.answers).filter(([other]) => other !== id);
    this.answers = Object.fromEntries(value === undefined ? others : [...others, [id, value]]);
    void this.read();
  }

  /** Answers are dropped, as they may name channels by their place. */
  setFiles(files: File[]): void {
    this.files = files.filter((file, at) => files.findLastIndex(({ name }) => name === file.name) === at);
    this.answers = {};
    this.reading = this.keep = this.load = undefined;
    this.step = 'check';
    void this.read();
  }

  async read(): Promise<void> {
    if (this.isReading) importThread.stop();
    const settings = {
      answers: this.answers,
      mapping: rememberedMapping(),
      remembered: rememberedAnswers(),
      frequencyHz: doc.file.frequencyHz,
      busVoltagesV: doc.project?.buses.map(({ voltageV }) => voltageV),
    };
    this.isReading = true;
    this.cancelled = false;
    this.error = undefined;
    try {
      this.reading = await importThread.run('read', this.text ?? this.files, settings);
      if (this.reading.layout && Object.keys(this.answers).length > 0)
        rememberAnswers(this.reading.layout, this.answers);
      // A new object, so that what was made from the reading before is made again.
      this.make = { ...this.make };
      this.load &&= { ...this.load };
    } catch (error) {
      if (error instanceof TaskStopped) return;
      this.error = error;
    }
    this.isReading = false;
  }

  /** The reading, as a progress bar sees it. */
  get progress(): Running {
    return {
      running: this.isReading,
      share: importThread.shareOf('read'),
      cancelled: this.cancelled,
      cancel: () => {
        importThread.stop();
        this.isReading = false;
        this.cancelled = true;
      },
      restart: () => void this.read(),
    };
  }
}
