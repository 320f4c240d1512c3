import { chapterRoutes } from '../../course/chapter-routes';
import { DeliveryQuotes } from './demo/delivery-quotes';
import deliveryProviderCode from './demo/delivery-provider.ts?raw' with { loader: 'text' };
import providersCode from './demo/providers.ts?raw' with { loader: 'text' };
import membersCode from './demo/members.ts?raw' with { loader: 'text' };
import deliveryQuotesCode from './demo/delivery-quotes.ts?raw' with { loader: 'text' };
import deliveryQuotesTemplate from './demo/delivery-quotes.html?raw' with { loader: 'text' };

export default chapterRoutes('interfaces', DeliveryQuotes, {
  root: 'delivery-quotes.ts',
  suggestions: ['interfaces.try.rename', 'interfaces.try.member'],
  tour: [
    {
      name: 'delivery-provider.ts',
      code: deliveryProviderCode,
      notes: [{ text: 'interfaces.notes.contract', anchor: 'interface DeliveryProvider' }],
    },
    {
      name: 'providers.ts',
      code: providersCode,
      notes: [
        { text: 'interfaces.notes.implements', anchor: 'class BicycleCourier' },
        { text: 'interfaces.notes.structural', anchor: 'const taxi' },
      ],
    },
    {
      name: 'members.ts',
      code: membersCode,
      notes: [{ text: 'interfaces.notes.erased', anchor: 'const EXPECTED' }],
    },
    { name: 'delivery-quotes.ts', code: deliveryQuotesCode },
    { name: 'delivery-quotes.html', code: deliveryQuotesTemplate },
  ],
});
