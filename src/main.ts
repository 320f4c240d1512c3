import { bootstrapApplication } from '@angular/platform-browser';
import { appConfig } from './app/app.config';
import { giveHeadStart } from './app/head-start';
import { Shell } from './app/shell/shell';

giveHeadStart();

bootstrapApplication(Shell, appConfig).catch((error: unknown) => console.error(error));
