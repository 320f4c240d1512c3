import { chapterRoutes } from '../../course/chapter-routes';
import { PaymentForm } from './demo/payment-form';
import paymentCode from './demo/payment.ts?raw' with { loader: 'text' };
import paymentFormTemplate from './demo/payment-form.html?raw' with { loader: 'text' };
import paymentFormCode from './demo/payment-form.ts?raw' with { loader: 'text' };
import narrowedTypeCode from './demo/narrowed-type.ts?raw' with { loader: 'text' };

export default chapterRoutes('unions', PaymentForm, {
  root: 'payment-form.ts',
  suggestions: ['unions.try.term', 'unions.try.method'],
  tour: [
    {
      name: 'payment.ts',
      code: paymentCode,
      notes: [
        { text: 'unions.notes.union', anchor: 'type Payment =' },
        { text: 'unions.notes.intersection', anchor: 'type Paid =' },
        { text: 'unions.notes.predicate', anchor: 'function isPaid' },
        { text: 'unions.notes.exhaustive', anchor: 'switch (payment.method)' },
      ],
    },
    {
      name: 'payment-form.html',
      code: paymentFormTemplate,
      notes: [{ text: 'unions.notes.template', anchor: "@case ('cash')" }],
    },
    { name: 'payment-form.ts', code: paymentFormCode },
    { name: 'narrowed-type.ts', code: narrowedTypeCode },
  ],
});
