/** Every IPC channel. The preload is bundled apart, so this file imports nothing. */
export type Channel =
  'call' | 'listen' | 'chooseFiles' | 'chooseDestination' | 'grantDropped' | 'setLanguage' | 'closeWindow';

export const EVENT_CHANNEL = 'event';
