/**
 * A `Date` that takes the present from a fake clock, and makes ordinary dates. The library's own
 * makes instances of a subclass, which are not deeply equal to the dates made before or after.
 */
export function fakeDate(RealDate: DateConstructor, clock: { readonly now: number }): object {
  function FakeDate(...args: unknown[]): unknown {
    if (!new.target) return new RealDate(clock.now).toString();
    const target = new.target === FakeDate ? RealDate : new.target;
    return Reflect.construct(RealDate, args.length > 0 ? args : [clock.now], target);
  }
  Object.defineProperties(FakeDate, {
    name: { value: 'Date' },
    prototype: { value: RealDate.prototype, writable: false },
  });
  // By `isFake` and `clock`, libraries tell a fake `Date` from the real one.
  Object.assign(FakeDate, { now: () => clock.now, isFake: true, clock });
  return Object.setPrototypeOf(FakeDate, RealDate);
}
