import { isIPv6 } from 'node:net';

/** One subscriber holds a whole /64 of IPv6, so that is what is counted. Anything else stands for itself. */
export function networkOf(address: string): string {
  if (!isIPv6(address)) return address;
  // URL gives the canonical spelling: lower case, no leading zeros, no dotted tail. It takes no zone.
  const canonical = new URL(`http://[${address.replace(/%.*/, '')}]`).hostname.slice(1, -1);
  const [head = [], tail = []] = canonical.split('::').map((half) => half.split(':').filter(Boolean));
  const groups = [...head, ...Array<string>(8 - head.length - tail.length).fill('0'), ...tail];
  return `${groups.slice(0, 4).join(':')}::/64`;
}
