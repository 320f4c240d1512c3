import { Routes } from '@angular/router';
import { routes } from './app.routes';
import { CHAPTERS } from './course/chapters';
import { EXAMPLES } from './features/animations/gallery/examples';
import { LOOKUP_TOUR, SEARCH_TOUR } from './features/i18n/tours';
import { locate } from './ui/code/locate';
import { SourceTour } from './ui/code/source-tour';

function expectNotesAttached(tour: SourceTour) {
  for (const { name, code, notes = [] } of tour) {
    expect(code).withContext(name).not.toBe('');
    for (const { anchor } of notes) {
      expect(locate(code, anchor)).withContext(`"${anchor}" in ${name}`).toBeDefined();
    }
  }
}

describe('source notes', () => {
  for (const chapter of CHAPTERS) {
    it(`are attached in ${chapter}`, async () => {
      const feature = (await routes.find(({ path }) => path === chapter)?.loadChildren?.()) as {
        default: Routes;
      };
      expectNotesAttached(feature.default[0]?.data?.['tour'] as SourceTour);
    });
  }

  it('are attached in the gallery and the translation page', () => {
    [...EXAMPLES.map(({ tour }) => tour), SEARCH_TOUR, LOOKUP_TOUR].forEach(expectNotesAttached);
  });
});
