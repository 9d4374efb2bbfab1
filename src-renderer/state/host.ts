import { browserHost } from '../host/browser-host';
import type { Bridge } from '../host/calls';
import { electronHost } from '../host/electron-host';

const { sintonia } = window as { sintonia?: Bridge };

export const host = sintonia ? electronHost(sintonia) : browserHost();
