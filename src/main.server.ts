import { ApplicationRef } from '@angular/core';
import { bootstrapApplication, BootstrapContext } from '@angular/platform-browser';
import { serverConfig } from './app/app.config.server';
import { Shell } from './app/shell/shell';

/** Runs in the production build only, once for each page that it prerenders. */
export default function bootstrap(context: BootstrapContext): Promise<ApplicationRef> {
  return bootstrapApplication(Shell, serverConfig, context);
}
