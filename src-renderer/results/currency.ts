import { currencyOf } from '../../src-core/project/edits/currency';
import { doc } from '../state/document.svelte';

/** For a field's unit. A result carries the currency that it was computed in. */
export const currency = (): string => currencyOf(doc.file);
