import { test as base } from '@playwright/test';
import { KATA_BUILD, serve, Site } from './measure';

export { expect } from '@playwright/test';

export const test = base.extend<{ kata: Site }>({
  // eslint-disable-next-line no-empty-pattern -- Playwright reads the pattern
  kata: async ({}, use) => {
    const site = await serve(KATA_BUILD);
    await use(site);
    site.close();
  },
});
