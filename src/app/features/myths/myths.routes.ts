import { Routes } from '@angular/router';
import { MythsPage } from './myths-page';

export default [{ path: '', component: MythsPage }] satisfies Routes;
