import { resolveProject } from '../src-core/project/resolve';
import { pdfThread } from './screens/proposal/threads';
import { EXAMPLES, readExample } from './screens/start/examples';
import { host } from './state/host';

/** For `--smoke-test`: what only a real shell can break is a worker, its lazy imports, and the bridge. */
export async function printExample(): Promise<void> {
  const project = resolveProject({ ...readExample(EXAMPLES[0].text, 'en'), options: [] });
  const { pdf } = await pdfThread.run('proposal', project, 'en', 'skip');
  await host.exportFile('smoke-test.pdf', pdf);
}
