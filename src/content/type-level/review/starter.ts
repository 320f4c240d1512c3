export const ROUTES = {
  menu: '/menu',
  order: '/orders/:orderId',
  receipt: '/orders/:orderId/receipt',
  dish: '/menu/:dishId/:dish',
};
