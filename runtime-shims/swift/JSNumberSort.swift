enum JSNumberSort {
    /// Ascending, as a typed array sorts: -0 before 0, and NaN last.
    @inline(never)
    static func sort(_ numbers: UnsafeMutablePointer<Double>, count: Int) {
        if count > 64 { sortByBytes(numbers, count: count) } else { insertEach(numbers, count: count) }
    }

    private static func insertEach(_ numbers: UnsafeMutablePointer<Double>, count: Int) {
        for next in 0..<count {
            let number = numbers[next]
            var index = next
            while index > 0 && rank(numbers[index &- 1]) > rank(number) {
                numbers[index] = numbers[index &- 1]
                index &-= 1
            }
            numbers[index] = number
        }
    }

    /// A radix sort, which skips the bytes in which all agree: for whole numbers, about half.
    private static func sortByBytes(_ numbers: UnsafeMutablePointer<Double>, count: Int) {
        let scratch = UnsafeMutablePointer<Double>.allocate(capacity: count)
        let starts = UnsafeMutablePointer<Int>.allocate(capacity: 257)
        var (source, target, differing) = (numbers, scratch, UInt64(0))
        for index in 0..<count { differing |= rank(numbers[index]) ^ rank(numbers[0]) }
        for byte in 0..<8 where digit(differing, byte) != 0 {
            starts.initialize(repeating: 0, count: 257)
            for index in 0..<count { starts[digit(rank(source[index]), byte) &+ 1] &+= 1 }
            for index in 0..<256 { starts[index &+ 1] &+= starts[index] }
            for index in 0..<count {
                let start = starts + digit(rank(source[index]), byte)
                target[start.pointee] = source[index]
                start.pointee &+= 1
            }
            swap(&source, &target)
        }
        if source != numbers { numbers.update(from: source, count: count) }
        scratch.deallocate()
        starts.deallocate()
    }

    private static func digit(_ bits: UInt64, _ byte: Int) -> Int {
        Int(truncatingIfNeeded: bits &>> UInt64(truncatingIfNeeded: byte &* 8)) & 0xFF
    }

    private static func rank(_ number: Double) -> UInt64 {
        if number.isNaN { return .max }
        return number.sign == .minus ? ~number.bitPattern : number.bitPattern | 0x8000_0000_0000_0000
    }
}
