import fc from 'fast-check';
import { inject } from 'vitest';

globalThis.BUNDLE_DIRECTORY = inject('bundleDirectory');
fc.configureGlobal({ seed: 2016 });
