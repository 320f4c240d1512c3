// @answer does not encode the values
export const ROUTES = {
  menu: '/menu',
  order: '/orders/:orderId',
  receipt: '/orders/:orderId/receipt',
  dish: '/menu/:dishId/:dish',
} as const;

export type RouteName = keyof typeof ROUTES;

type Names<Path> = Path extends `${infer First}/${infer Rest}`
  ? Names<First> | Names<Rest>
  : Path extends `:${infer Name}`
    ? Name
    : never;

export type Params<Path extends string> = Record<Names<Path>, string>;

type ParamsOf<Name extends RouteName> = Params<(typeof ROUTES)[Name]>;

export type Link = {
  [Name in RouteName]: { name: Name; params: ParamsOf<Name> };
}[RouteName];

type Rest<Name extends RouteName> = keyof ParamsOf<Name> extends never
  ? []
  : [params: ParamsOf<Name>];

export function pathTo<Name extends RouteName>(name: Name, ...rest: Rest<Name>): string;
export function pathTo(name: RouteName, params: Record<string, string> = {}): string {
  const values = new Map(Object.entries(params).map(([key, value]) => [`:${key}`, value]));
  return ROUTES[name]
    .split('/')
    .map((segment) => values.get(segment) ?? segment)
    .join('/');
}

// @answer lets any name go with any parameters
export const ROUTES = {
  menu: '/menu',
  order: '/orders/:orderId',
  receipt: '/orders/:orderId/receipt',
  dish: '/menu/:dishId/:dish',
} as const;

export type RouteName = keyof typeof ROUTES;

type Names<Path> = Path extends `${infer First}/${infer Rest}`
  ? Names<First> | Names<Rest>
  : Path extends `:${infer Name}`
    ? Name
    : never;

export type Params<Path extends string> = Record<Names<Path>, string>;

type ParamsOf<Name extends RouteName> = Params<(typeof ROUTES)[Name]>;

export type Link = {
  [Name in RouteName]: { name: RouteName; params: ParamsOf<Name> };
}[RouteName];

type Rest<Name extends RouteName> = keyof ParamsOf<Name> extends never
  ? []
  : [params: ParamsOf<Name>];

export function pathTo<Name extends RouteName>(name: Name, ...rest: Rest<Name>): string;
export function pathTo(name: RouteName, params: Record<string, string> = {}): string {
  const values = new Map(
    Object.entries(params).map(([key, value]) => [`:${key}`, encodeURIComponent(value)]),
  );
  return ROUTES[name]
    .split('/')
    .map((segment) => values.get(segment) ?? segment)
    .join('/');
}

// @answer makes the parameters optional
export const ROUTES = {
  menu: '/menu',
  order: '/orders/:orderId',
  receipt: '/orders/:orderId/receipt',
  dish: '/menu/:dishId/:dish',
} as const;

export type RouteName = keyof typeof ROUTES;

type Names<Path> = Path extends `${infer First}/${infer Rest}`
  ? Names<First> | Names<Rest>
  : Path extends `:${infer Name}`
    ? Name
    : never;

export type Params<Path extends string> = Record<Names<Path>, string>;

type ParamsOf<Name extends RouteName> = Params<(typeof ROUTES)[Name]>;

export type Link = {
  [Name in RouteName]: { name: Name; params: ParamsOf<Name> };
}[RouteName];

type Rest<Name extends RouteName> = keyof ParamsOf<Name> extends never
  ? []
  : [params?: ParamsOf<Name>];

export function pathTo<Name extends RouteName>(name: Name, ...rest: Rest<Name>): string;
export function pathTo(name: RouteName, params: Record<string, string> = {}): string {
  const values = new Map(
    Object.entries(params).map(([key, value]) => [`:${key}`, encodeURIComponent(value)]),
  );
  return ROUTES[name]
    .split('/')
    .map((segment) => values.get(segment) ?? segment)
    .join('/');
}

// @answer lets a page with no parameters take some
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
export function pathTo<N extends RouteName>(name: N, params: Params<Routes[N]>): string;
export function pathTo(name: RouteName, params: Record<string, string> = {}) {
  return ROUTES[name]
    .split('/')
    .map((part) => (part.startsWith(':') ? encodeURIComponent(params[part.slice(1)] ?? '') : part))
    .join('/');
}
