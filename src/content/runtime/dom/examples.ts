// @example created
const link = document.createElement('a');
//    ^? const link: HTMLAnchorElement
link.href = '#menu';
link.textContent = 'Lunch menu';
document.body.append(link);
// @shows Lunch menu

// @example selectors
const byTag = document.querySelector('dialog');
//    ^? const byTag: HTMLDialogElement | null
byTag?.showModal();

const byId = document.querySelector('dialog#receipt');
//    ^? const byId: Element | null
byId?.showModal();
// @error 2339 6-15
// @en Property 'showModal' does not exist on type 'Element'.
// @ja プロパティ 'showModal' は型 'Element' に存在しません。

// @example narrowed
const guests = document.querySelector('#guests');
if (!(guests instanceof HTMLInputElement)) {
  throw new Error('#guests must be an input');
}

console.log(guests.value + 1, guests.valueAsNumber + 1);
// @filename: index.html
<label>
  Guests <input id="guests" type="number" value="12">
</label>
// @prints 121 13
// @shows Guests

// @example asserted
const guests =
  document.querySelector<HTMLInputElement>('#guests');

console.log(guests?.value.trim());
// @filename: index.html
<p id="guests">12 guests</p>
// @throws TypeError: Cannot read properties of undefined (reading 'trim')
// @shows 12 guests

// @example canvas
const pad = document.querySelector('canvas');
const pen = pad?.getContext('2d');
//    ^? const pen: CanvasRenderingContext2D | null | undefined
pen?.strokeRect(10, 10, 180, 40);
// @filename: index.html
<p>Sign here</p>
<canvas width="200" height="60"></canvas>
// @shows Sign here

// @example visibility
function pauseWhenAway(page: Document, pause: () => void) {
  page.addEventListener('visibilitychange', () => {
    if (page.visibilityState === 'inactive') pause();
// @error 2367 8-43
// @en This comparison appears to be unintentional because the types 'DocumentVisibilityState' and '"inactive"' have no overlap.
// @ja 'DocumentVisibilityState' 型と '"inactive"' 型が重複していないため、この比較は意図したとおりに表示されない可能性があります。
  });
}

// @example only-what-you-use
type Modal = Pick<HTMLDialogElement, 'open' | 'close'>;

function finish(dialog: Modal) {
  if (dialog.open) dialog.close('signed');
}

finish({
  open: true,
  close: (result) => console.log('Closed as', result),
});
// @prints Closed as signed
