import { Routes } from '@angular/router';
import { Gallery } from './gallery/gallery';

export default [{ path: '', component: Gallery }] satisfies Routes;
