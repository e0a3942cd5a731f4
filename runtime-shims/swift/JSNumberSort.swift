#if canImport(Darwin)
    import Darwin
#else
    import Glibc
#endif

enum JSNumberSort {
    /// Ascending, as a typed array sorts: -0 before 0, and NaN last. C's sort costs the compiler nothing.
    static func sort(_ numbers: UnsafeMutablePointer<Double>, count: Int) {
        qsort(numbers, count, MemoryLayout<Double>.stride) { first, second in
            let left = JSNumberSort.rank(first.unsafelyUnwrapped.load(as: Double.self))
            let right = JSNumberSort.rank(second.unsafelyUnwrapped.load(as: Double.self))
            return left < right ? -1 : left > right ? 1 : 0
        }
    }

    private static func rank(_ number: Double) -> UInt64 {
        if number.isNaN { return .max }
        return number.sign == .minus ? ~number.bitPattern : number.bitPattern | 0x8000_0000_0000_0000
    }
}
