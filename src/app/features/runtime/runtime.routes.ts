import { chapterRoutes } from '../../course/chapter-routes';
import { DeliveryReceipt } from './demo/delivery-receipt';
import receiptCode from './demo/receipt.ts?raw' with { loader: 'text' };
import signaturePadCode from './demo/signature-pad.ts?raw' with { loader: 'text' };
import countdownCode from './demo/countdown.ts?raw' with { loader: 'text' };
import deliveryReceiptTemplate from './demo/delivery-receipt.html?raw' with { loader: 'text' };
import deliveryReceiptCode from './demo/delivery-receipt.ts?raw' with { loader: 'text' };
import signaturePadTemplate from './demo/signature-pad.html?raw' with { loader: 'text' };

export default chapterRoutes('runtime', DeliveryReceipt, {
  root: 'delivery-receipt.ts',
  suggestions: ['runtime.try.freeze', 'runtime.try.context'],
  tour: [
    {
      name: 'receipt.ts',
      code: receiptCode,
      notes: [
        { text: 'runtime.notes.seal', anchor: 'constructor(' },
        { text: 'runtime.notes.formData', anchor: 'toFormData()' },
      ],
    },
    {
      name: 'signature-pad.ts',
      code: signaturePadCode,
      notes: [{ text: 'runtime.notes.canvas', anchor: 'private get pen' }],
    },
    {
      name: 'countdown.ts',
      code: countdownCode,
      notes: [{ text: 'runtime.notes.lifecycle', anchor: 'constructor()' }],
    },
    {
      name: 'delivery-receipt.html',
      code: deliveryReceiptTemplate,
      notes: [{ text: 'runtime.notes.dialog', anchor: '<kata-dialog' }],
    },
    { name: 'delivery-receipt.ts', code: deliveryReceiptCode },
    { name: 'signature-pad.html', code: signaturePadTemplate },
  ],
});
