// @example build
const image = new Blob(['ink'], { type: 'image/png' });

const form = new FormData();
form.append('orderId', String(104));
form.append('signature', image, 'signature.png');

for (const [field, value] of form) {
  if (typeof value === 'string') console.log(field, value);
  else console.log(field, value.name, value.type, value.size);
}

const header = new Response(form).headers.get('Content-Type');
console.log(header?.split('=')[0]);
// @prints orderId 104
// @prints signature signature.png image/png 3
// @prints multipart/form-data; boundary

// @example read
const form = new FormData();
form.append('photos', new File(['...'], 'door.jpg'));
form.append('photos', 'none');

const first = form.get('photos');
//    ^? const first: FormDataEntryValue | null
console.log(first instanceof File && first.name);

const files = form.getAll('photos').filter(
//    ^? const files: File[]
  (value) => value instanceof File,
);
console.log(files.length, form.get('photo'));
// @prints door.jpg
// @prints 1 null

// @example from-a-page
const form = document.querySelector('form');

form?.addEventListener('submit', (event) => {
  event.preventDefault();
  const data = new FormData(form);
  console.log([data.get('guests'), data.get('tea')]);
});

form?.requestSubmit();
// @filename: index.html
<form>
  <label>
    Guests <input name="guests" type="number" value="12">
  </label>
  <label><input name="tea" type="checkbox"> Tea</label>
  <button>Order</button>
</form>
// @prints [ '12', null ]
// @shows Guests Tea Order

// @example field-names
interface Fields {
  orderId: string;
  signature: File;
}

const form = new FormData();

function add<K extends keyof Fields>(
  field: K,
  value: Fields[K],
) {
  form.append(field, value);
}

add('orderId', '104');
add('photo', 'none');
// @error 2345 4-11
// @en Argument of type '"photo"' is not assignable to parameter of type 'keyof Fields'.
// @ja 型 '"photo"' の引数を型 'keyof Fields' のパラメーターに割り当てることはできません。
add('signature', 'signature.png');
// @error 2345 17-32
// @en Argument of type 'string' is not assignable to parameter of type 'File'.
// @ja 型 'string' の引数を型 'File' のパラメーターに割り当てることはできません。
