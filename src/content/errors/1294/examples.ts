// @example fails
// @filename: tsconfig.json
{ "compilerOptions": { "erasableSyntaxOnly": true } }
// @filename: main.ts
enum Service {
// @error 1294 5-12
// @en This syntax is not allowed when 'erasableSyntaxOnly' is enabled.
// @ja 'erasableSyntaxOnly' が有効な場合、この構文は使用できません。
  Lunch = 'lunch',
  Dinner = 'dinner',
}

// @example fixed
// @filename: tsconfig.json
{ "compilerOptions": { "erasableSyntaxOnly": true } }
// @filename: main.ts
const Service = { Lunch: 'lunch', Dinner: 'dinner' } as const;
type Service = (typeof Service)[keyof typeof Service];

const booked: Service = Service.Lunch;
console.log(booked);
// @prints lunch
