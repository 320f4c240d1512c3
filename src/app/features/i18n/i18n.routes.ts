import { Routes } from '@angular/router';
import { I18nPage } from './i18n-page';

export default [{ path: '', component: I18nPage }] satisfies Routes;
