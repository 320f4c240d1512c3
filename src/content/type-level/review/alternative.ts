// @answer written another way
export const ROUTES = {
  menu: '/menu',
  order: '/orders/:orderId',
  receipt: '/orders/:orderId/receipt',
  dish: '/menu/:dishId/:dish',
} as const;

type Routes = typeof ROUTES;
export type RouteName = keyof Routes;

export type Params<P> = P extends `${string}/:${infer Name}/${infer Rest}`
  ? { readonly [K in Name]: string } & Params<`/${Rest}`>
  : P extends `${string}/:${infer Name}`
    ? { readonly [K in Name]: string }
    : {};

type LinkTo<N> = N extends RouteName
  ? { readonly name: N; readonly params: Params<Routes[N]> }
  : never;
export type Link = LinkTo<RouteName>;

type Plain = { [N in RouteName]: Routes[N] extends `${string}:${string}` ? never : N }[RouteName];

export function pathTo(name: Plain): string;
export function pathTo<N extends Exclude<RouteName, Plain>>(
  name: N,
  params: Params<Routes[N]>,
): string;
export function pathTo(name: RouteName, params?: Record<string, string>) {
  return ROUTES[name].replace(/:(\w+)/g, (_, key: string) =>
    encodeURIComponent(params?.[key] ?? ''),
  );
}

// @answer has one overload for each kind of page
export const ROUTES = {
  menu: '/menu',
  order: '/orders/:orderId',
  receipt: '/orders/:orderId/receipt',
  dish: '/menu/:dishId/:dish',
} as const;

type Routes = typeof ROUTES;
export type RouteName = keyof Routes;

type Names<Path> = Path extends `${infer Head}/${infer Tail}`
  ? Names<Head> | Names<Tail>
  : Path extends `:${infer Name}`
    ? Name
    : never;

export type Params<Path extends string> = Record<Names<Path>, string>;

export type Link = { [N in RouteName]: { name: N; params: Params<Routes[N]> } }[RouteName];

type Plain = { [N in RouteName]: Routes[N] extends `${string}/:${string}` ? never : N }[RouteName];

export function pathTo(name: Plain): string;
export function pathTo<N extends Exclude<RouteName, Plain>>(
  name: N,
  params: Params<Routes[N]>,
): string;
export function pathTo(name: RouteName, params: Record<string, string> = {}) {
  return ROUTES[name]
    .split('/')
    .map((part) => (part.startsWith(':') ? encodeURIComponent(params[part.slice(1)] ?? '') : part))
    .join('/');
}
