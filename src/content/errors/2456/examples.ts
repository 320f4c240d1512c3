// @example fails
type Menu = string | Record<string, Menu>;
// @error 2456 5-9
// @en Type alias 'Menu' circularly references itself.
// @ja 型のエイリアス 'Menu' が自身を循環参照しています。

// @example fixed
type Menu = string | { [section: string]: Menu };

const menu: Menu = { lunch: { light: 'Soba' } };
console.log(menu);
// @prints { lunch: { light: 'Soba' } }
