import '@fontsource/inter/400.css';
import '@fontsource/inter/500.css';
import '@fontsource/inter/600.css';
import './styles/theme.css';
import './styles/base.css';
import { mount } from 'svelte';
import { projectFiles } from './files/project-files.svelte';
import App from './frame/App.svelte';
import { onHostEvent } from './frame/commands';
import { host } from './state/host';
import { notifyError } from './state/notices.svelte';
import { loadSettings } from './state/settings.svelte';

await Promise.all([loadSettings(), projectFiles.refresh()]).catch(notifyError);
mount(App, { target: document.body });
host.listen((event) => void onHostEvent(event));
if (location.hash === '#smoke-test') await (await import('./smoke-test')).printExample();
