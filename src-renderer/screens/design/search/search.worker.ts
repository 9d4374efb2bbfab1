import { expose } from 'comlink';
import { runSearchTask } from '../../../../src-core/search/search-task';

expose(runSearchTask);
