import { render } from 'preact';
import { App } from './app';
import { listenToHost, listenToWindow } from './listeners';
import { applyPreferences } from './state/preferences';
import { refresh } from './state/workspace';
import './styles/index.css';

applyPreferences();
listenToHost();
listenToWindow();
render(<App />, document.getElementById('app') ?? document.body);
void refresh();
