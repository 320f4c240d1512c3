import {
  ChangeDetectionStrategy,
  Component,
  inject,
  signal,
} from '@angular/core';
import { Dish, DISHES } from '../../../catering/dishes';
import { Order, ORDERS } from '../../../catering/orders';
import { Ward, WARDS } from '../../../catering/wards';
import { I18n } from '../../../core/i18n/i18n';
import { TPipe } from '../../../core/i18n/pipes';
import { createCells } from './cells';
import { Collection } from './collection';
import { cellOf, Column, column } from './column';
import { DataTable } from './data-table';

@Component({
  selector: 'kata-records',
  imports: [DataTable, TPipe],
  templateUrl: './records.html',
  host: { class: 'stack' },
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class Records {
  private readonly cells = createCells(inject(I18n));

  protected readonly types = ['Dish', 'Ward', 'Order'] as const;
  protected readonly type = signal<(typeof this.types)[number]>('Dish');

  protected readonly dishes = Collection.from<Dish>(
    Object.values(DISHES),
  );
  protected readonly dishColumns: Column<Dish>[] = [
    column('name', 'catering.dish', this.cells.name),
    column('price', 'catering.price', this.cells.yen),
  ];

  protected readonly wards = Collection.from<Ward>(
    Object.values(WARDS),
  );
  protected readonly wardColumns: Column<Ward>[] = [
    column('name', 'catering.ward', this.cells.name),
    column('km', 'generics.distance', this.cells.number),
  ];

  private readonly wardCell = cellOf(
    (ward: Ward) => ward.name,
    this.cells.name,
  );
  protected readonly orders = Collection.from(ORDERS);
  protected readonly orderColumns: Column<Order>[] = [
    column('day', 'generics.day', this.cells.day),
    column('ward', 'catering.ward', this.wardCell),
    column('total', 'catering.total', this.cells.yen),
  ];
}
