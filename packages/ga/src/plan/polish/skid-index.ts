import type { Random } from '../../search/random.ts';
import { NONE } from '../instance.ts';
import type { Board } from './board.ts';

/** Where the open skids of each item stand, and what each item is short of, as of the last commit. */
export class SkidIndex {
  readonly short: Int32Array;
  /** Every item that is short, and some that no longer are. */
  private readonly shortItems: number[];
  private readonly isListed: Uint8Array;
  /** At `item + 1`, so that unpainted skids have a list too. */
  private readonly positions: number[][];
  private readonly slot: Int32Array;
  private readonly itemsByProduct = new Map<number, number[]>();
  private readonly board: Board;
  private readonly random: Random;

  constructor(board: Board, random: Random) {
    const { demand, opening, length, categoryOf, colourOf } = board.instance;
    this.board = board;
    this.random = random;
    this.short = demand.slice();
    this.positions = Array.from({ length: demand.length + 1 }, (): number[] => []);
    this.slot = new Int32Array(length);
    for (let position = opening; position < length; position++) this.add(position);
    this.shortItems = [...demand.keys()].filter((item) => this.short[item] > 0);
    this.isListed = Uint8Array.from(this.short, (parts) => +(parts > 0));
    for (const item of demand.keys()) {
      const product = this.productOf(categoryOf[item], colourOf[item]);
      const items = this.itemsByProduct.get(product) ?? [];
      if (demand[item] > 0) items.push(item);
      this.itemsByProduct.set(product, items);
    }
  }

  /** A position of the item, which may be NONE for an unpainted skid; NONE if it has none. */
  anySkidOf(item: number): number {
    return this.anyOf(this.positions[item + 1]);
  }

  anyItemOf(category: number, colour: number): number {
    const items = this.itemsByProduct.get(this.productOf(category, colour));
    return items ? this.anyOf(items) : NONE;
  }

  anyShortItem(): number {
    const item = this.anyOf(this.shortItems);
    return item !== NONE && this.short[item] > 0 ? item : NONE;
  }

  private anyOf(values: number[]): number {
    if (values.length < 2) return values.length === 0 ? NONE : values[0];
    return values[this.random.below(values.length)];
  }

  /** Call before the board commits its edits. */
  update(): void {
    const { board, slot } = this;
    for (let edit = 0; edit < board.edits; edit++) {
      const position = board.editAt[edit];
      const old = board.oldItem[edit];
      const positions = this.positions[old + 1];
      const last = positions[positions.length - 1];
      positions[slot[position]] = last;
      slot[last] = slot[position];
      positions.pop();
      if (old !== NONE) this.short[old] += board.oldLoad[edit];
      this.add(position);
    }
    for (let edit = 0; edit < board.edits; edit++) {
      const old = board.oldItem[edit];
      if (old === NONE || this.short[old] === 0 || this.isListed[old]) continue;
      this.isListed[old] = 1;
      this.shortItems.push(old);
    }
  }

  private add(position: number): void {
    const item = this.board.item[position];
    this.slot[position] = this.positions[item + 1].push(position) - 1;
    if (item !== NONE) this.short[item] -= this.board.load[position];
  }

  private productOf(category: number, colour: number): number {
    return category * this.board.instance.colours + colour;
  }
}
