interface Link<Item> {
  readonly item: Item;
  next: Link<Item> | undefined;
}

/** A first-in, first-out list. Taking the first item of a long array or set takes time in proportion to its length. */
export class Queue<Item> {
  #first: Link<Item> | undefined = undefined;
  #last: Link<Item> | undefined = undefined;

  get isEmpty(): boolean {
    return this.#first === undefined;
  }

  get first(): Item | undefined {
    return this.#first?.item;
  }

  get last(): Item | undefined {
    return this.#last?.item;
  }

  push(item: Item): void {
    const link = { item, next: undefined };
    if (this.#last) this.#last.next = link;
    else this.#first = link;
    this.#last = link;
  }

  unshift(item: Item): void {
    this.#first = { item, next: this.#first };
    this.#last ??= this.#first;
  }

  shift(): Item | undefined {
    const link = this.#first;
    this.#first = link?.next;
    if (!this.#first) this.#last = undefined;
    return link?.item;
  }
}
