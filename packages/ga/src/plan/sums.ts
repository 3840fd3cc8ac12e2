export function sum(values: Iterable<number>): number {
  let all = 0;
  for (const value of values) all += value;
  return all;
}

export function total<Member>(list: readonly Member[], of: (member: Member) => number): number {
  return list.reduce((all, member) => all + of(member), 0);
}
