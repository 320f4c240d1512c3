import { chapterRoutes } from '../../course/chapter-routes';
import { PartyQuote } from './demo/party-quote';
import partyQuoteCode from './demo/party-quote.ts?raw' with { loader: 'text' };
import partyQuoteTemplate from './demo/party-quote.html?raw' with { loader: 'text' };
import stepperCode from './demo/stepper.ts?raw' with { loader: 'text' };

export default chapterRoutes('angular', PartyQuote, {
  root: 'party-quote.ts',
  suggestions: ['angular.try.price', 'angular.try.input'],
  tour: [
    {
      name: 'party-quote.ts',
      code: partyQuoteCode,
      notes: [{ text: 'angular.notes.signals', anchor: 'export class PartyQuote' }],
    },
    {
      name: 'party-quote.html',
      code: partyQuoteTemplate,
      notes: [{ text: 'angular.notes.template', anchor: '<kata-stepper' }],
    },
    {
      name: 'stepper.ts',
      code: stepperCode,
      notes: [{ text: 'angular.notes.inputs', anchor: 'export class Stepper' }],
    },
  ],
});
