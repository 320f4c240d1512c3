// @example by-name
const search = document.createElement('input');

search.addEventListener('keydown', (event) => {
  //                                ^? (parameter) event: KeyboardEvent
  console.log(event.key);
});

search.dispatchEvent(
  new KeyboardEvent('keydown', { key: 'Enter' }),
);
// @prints Enter

// @example bubbling
const list = document.querySelector('ul');

list?.addEventListener('click', ({ target, currentTarget }) => {
  if (target instanceof Element) console.log(target.tagName);
  console.log(currentTarget === list);
});

document.querySelector('b')?.click();
// @filename: index.html
<ul>
  <li><button>Add <b>Soba</b></button></li>
</ul>
// @prints B
// @prints true
// @shows Add Soba

// @example no-value
const guests = document.createElement('input');

guests.addEventListener('input', (event) => {
  console.log(event.target?.value);
// @error 2339 28-33
// @en Property 'value' does not exist on type 'EventTarget'.
// @ja プロパティ 'value' は型 'EventTarget' に存在しません。
});

// @example own-variable
const button = document.querySelector('button');

button?.addEventListener('click', (event) => {
  setTimeout(() => {
    button.textContent = 'Sent';
    console.log(event.currentTarget);
  });
});

button?.click();
// @filename: index.html
<button>Send</button>
// @prints null
// @shows Sent

// @example delegation
const list = document.querySelector('ul');

list?.addEventListener('click', ({ target }) => {
  if (!(target instanceof Element)) return;
  const dish = target.closest('button')?.dataset['dish'];
  //    ^? const dish: string | undefined
  if (dish !== undefined) console.log('Added', dish);
});

document.querySelector('b')?.click();
// @filename: index.html
<ul>
  <li><button data-dish="soba">Add <b>Soba</b></button></li>
  <li><button data-dish="udon">Add <b>Udon</b></button></li>
</ul>
// @prints Added soba
// @shows Add Soba Add Udon

// @example removing
const button = document.createElement('button');
const listening = new AbortController();

button.addEventListener('click', () => console.log('Ordered'), {
  signal: listening.signal,
});

button.click();
listening.abort();
button.click();
// @prints Ordered
