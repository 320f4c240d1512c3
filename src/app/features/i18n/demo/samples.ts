/** Two tiny language files. The Japanese one has a gap. */
export const SAMPLES = {
  en: {
    'Order now': 'Order now',
    search: {
      title: 'Catering search',
      area: 'Delivering to {{ward}}',
      offers: { one: '{{count}} offer', other: '{{count}} offers' },
      delivery: 'Free delivery',
    },
  },
  ja: {
    'Order now': '今すぐ注文',
    search: {
      title: 'ケータリング検索',
      area: '{{ward}}にお届けします',
      offers: { other: '{{count}}件のプラン' },
    },
  },
};
