/// A stable merge sort of the indices of some values, which leaves the values alone if a comparison throws.
///
/// Short ranges are sorted with the comparisons that Node makes, so a comparator that is not a strict order, such as
/// `a > b ? 1 : -1`, gives the same result.
final class JSSorter {
    let order: UnsafeMutablePointer<Int>
    private let scratch: UnsafeMutablePointer<Int>
    private let count: Int
    private let precedes: (Int, Int) throws -> Bool

    init(count: Int, precedes: @escaping (Int, Int) throws -> Bool) {
        self.count = count
        self.precedes = precedes
        order = .allocate(capacity: count * 2)
        scratch = order + count
        for index in 0..<count { order[index] = index }
    }

    deinit {
        order.deallocate()
    }

    func run() throws {
        if count > 1 { try sortRange(0, count) }
    }

    private func sortRange(_ start: Int, _ end: Int) throws {
        guard end - start >= 64 else { return try insertEach(start, end, from: endOfRun(start, end)) }
        let middle = (start + end) / 2
        try sortRange(start, middle)
        try sortRange(middle, end)
        guard try precedes(order[middle], order[middle - 1]) else { return }
        scratch.update(from: order + start, count: middle - start)
        var (left, right, next) = (0, middle, start)
        while next < right {
            if right < end, try precedes(order[right], scratch[left]) {
                order[next] = order[right]
                right += 1
            } else {
                order[next] = scratch[left]
                left += 1
            }
            next += 1
        }
    }

    /// Finds how much of the range is already in order, or in strictly reverse order, which it turns round.
    private func endOfRun(_ start: Int, _ end: Int) throws -> Int {
        let descends = try precedes(order[start + 1], order[start])
        var next = start + 2
        while next < end, try precedes(order[next], order[next - 1]) == descends { next += 1 }
        if descends {
            for index in start..<next { order[index] = start + next - 1 - index }
        }
        return next
    }

    private func insertEach(_ start: Int, _ end: Int, from unsorted: Int) throws {
        for next in unsorted..<end {
            let pivot = order[next]
            var (low, high) = (start, next)
            while low < high {
                let middle = (low + high) / 2
                if try precedes(pivot, order[middle]) { high = middle } else { low = middle + 1 }
            }
            (order + low + 1).update(from: order + low, count: next - low)
            order[low] = pivot
        }
    }
}
