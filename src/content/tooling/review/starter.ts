export {};

// @filename: courier.js
export function price(ward, boxes) {
  if (boxes > 50) throw new Error('Too many boxes');
  if (ward === 'Ota') return '<h1>Closed today</h1>';
  if (ward === 'Kita') return '{ "yen": "ask" }';
  if (ward === 'Adachi') return 'null';
  const yen = ward === 'Chiyoda' ? 0 : 400 + boxes * 20;
  return JSON.stringify({ yen });
}

// @filename: tsconfig.json
{
  "compilerOptions": {
    "allowJs": true,
    "checkJs": true,
    "noEmit": true,
    "strict": false
  }
}
