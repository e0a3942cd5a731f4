/** Items in groups that can be joined. A group is known by one of its items. */
export class Partition<Item> {
  private readonly leaders = new Map<Item, Item>();

  leaderOf(item: Item): Item {
    let leader = item;
    for (let next = this.leaders.get(leader); next !== undefined; next = this.leaders.get(leader)) leader = next;
    if (leader !== item) this.leaders.set(item, leader);
    return leader;
  }

  /** The first group's leader leads both. */
  join(first: Item, second: Item): void {
    const [leader, other] = [this.leaderOf(first), this.leaderOf(second)];
    if (leader !== other) this.leaders.set(other, leader);
  }

  groupsOf(items: Iterable<Item>): Item[][] {
    const groups = new Map<Item, Item[]>();
    for (const item of items) {
      const leader = this.leaderOf(item);
      const group = groups.get(leader) ?? [];
      groups.set(leader, group);
      group.push(item);
    }
    return [...groups.values()];
  }
}
