export class Coupon {
  percent = 10;
  label = '10% off';
}
