export class Hashing {
  /** SplitMix64's mixer: it spreads any 64 bits into a key. */
  @inline static mix(value: u64): u64 {
    let mixed = value + 0x9e3779b97f4a7c15;
    mixed = (mixed ^ (mixed >> 30)) * 0xbf58476d1ce4e5b9;
    mixed = (mixed ^ (mixed >> 27)) * 0x94d049bb133111eb;
    return mixed ^ (mixed >> 31);
  }
}
