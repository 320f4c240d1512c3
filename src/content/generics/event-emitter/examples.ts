// @example channel
function createChannel<T>() {
  const listeners: ((payload: T) => void)[] = [];
  return {
    on(listener: (payload: T) => void) {
      listeners.push(listener);
    },
    emit(payload: T) {
      for (const listener of listeners) listener(payload);
    },
  };
}

const paid = createChannel<number>();
paid.on((yen) => console.log(yen.toFixed(0)));
paid.emit(980);
// @prints 980

// @example map
interface Emitter<Events> {
  emit<Name extends keyof Events>(
    name: Name,
    payload: Events[Name],
  ): void;
}

interface KitchenEvents {
  placed: { dish: string };
  paid: number;
}

function trade(kitchen: Emitter<KitchenEvents>) {
  kitchen.emit('placed', { dish: 'Soba' });
  kitchen.emit('payed', 980);
// @error 2345 15-22
// @en Argument of type '"payed"' is not assignable to parameter of type 'keyof KitchenEvents'.
// @ja 型 '"payed"' の引数を型 'keyof KitchenEvents' のパラメーターに割り当てることはできません。
  kitchen.emit('paid', { dish: 'Soba' });
// @error 2345 23-39
// @en Argument of type '{ dish: string; }' is not assignable to parameter of type 'number'.
// @ja 型 '{ dish: string; }' の引数を型 'number' のパラメーターに割り当てることはできません。
}

// @example storing
type Listener<T> = (payload: T) => void;

const onPaid = (yen: number) => console.log(yen);
const onNote = (note: string) => console.log(note);

const stored: Listener<never>[] = [onPaid, onNote];
const refused: Listener<unknown>[] = [onPaid];
// @error 2322 38-44
// @en Type '(yen: number) => void' is not assignable to type 'Listener<unknown>'.
// @en   Types of parameters 'yen' and 'payload' are incompatible.
// @en     Type 'unknown' is not assignable to type 'number'.
// @ja 型 '(yen: number) => void' を型 'Listener<unknown>' に割り当てることはできません。
// @ja   パラメーター 'yen' および 'payload' は型に互換性がありません。
// @ja     型 'unknown' を型 'number' に割り当てることはできません。

// @example emitter
type Listener<T> = (payload: T) => void;

function createEmitter<Events>() {
  const all = new Map<keyof Events, Listener<never>[]>();
  return {
    on<Name extends keyof Events>(
      name: Name,
      listener: Listener<Events[Name]>,
    ) {
      all.set(name, [...(all.get(name) ?? []), listener]);
    },
    emit<Name extends keyof Events>(
      name: Name,
      payload: Events[Name],
    ) {
      for (const listener of all.get(name) ?? []) {
        (listener as Listener<Events[Name]>)(payload);
      }
    },
  };
}

const kitchen = createEmitter<{ placed: { dish: string } }>();
kitchen.on('placed', (order) => console.log(order.dish));
kitchen.emit('placed', { dish: 'Soba' });
// @prints Soba
