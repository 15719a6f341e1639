/** Counts and lists, for messages. */

export function counted(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? "" : "s"}`;
}

export function listed(names: string[], most = 5, separator = ", "): string {
  const more = names.length > most ? `${separator}and ${names.length - most} more` : "";
  return names.slice(0, most).join(separator) + more;
}
