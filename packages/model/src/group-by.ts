/** `Map.groupBy`, which Node 20 lacks. */
export function groupBy<Member, Key>(
  members: Iterable<Member>,
  keyOf: (member: Member) => Key,
): Map<Key, Member[]> {
  const groups = new Map<Key, Member[]>();
  for (const member of members) {
    const key = keyOf(member);
    const group = groups.get(key);
    if (group) group.push(member);
    else groups.set(key, [member]);
  }
  return groups;
}

/** The groups alone, in the order of their first members. */
export function groupedBy<Member>(members: Iterable<Member>, keyOf: (member: Member) => unknown): Member[][] {
  return [...groupBy(members, keyOf).values()];
}
