// @example selectors
function askForSignature(page: Document) {
  const byTag = page.querySelector('dialog');
  //    ^? const byTag: HTMLDialogElement | null
  byTag?.showModal();

  const byId = page.querySelector('#receipt');
  //    ^? const byId: Element | null
  byId?.showModal();
// @error 2339 8-17
// @en Property 'showModal' does not exist on type 'Element'.
// @ja プロパティ 'showModal' は型 'Element' に存在しません。
}

// @example canvas
function startPad(page: Document) {
  const pad = page.querySelector('#signature');
  if (!(pad instanceof HTMLCanvasElement)) {
    throw new Error('#signature must be a canvas');
  }

  const pen = pad.getContext('2d');
  //    ^? const pen: CanvasRenderingContext2D | null
  if (!pen) return;

  pad.addEventListener('pointermove', (event) => {
    //                                 ^? (parameter) event: PointerEvent
    pen.lineTo(event.offsetX, event.offsetY);
    pen.stroke();
  });
}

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
