// What views need. As with ui/index.ts, one way in makes one bundle.
export { I18n } from './i18n';
export { LocalPipe, TPipe, WhenPipe, YenPipe } from './pipes';
