/// A stable merge sort of the indices of some values, which leaves the values alone if a comparison throws.
///
/// Short ranges are sorted with the comparisons that Node makes, so a comparator that is not a strict order, such as
/// `a > b ? 1 : -1`, gives the same result.
final class JSSorter {
    let order: UnsafeMutablePointer<Int>
    private let scratch: UnsafeMutablePointer<Int>
    /// The values, or without a comparator their texts.
    private let keys: AnyJSArray
    private let compare: JSFunction?

    init(_ values: AnyJSArray, compare: JSFunction?) throws {
        let texts = AnyJSArray()
        if compare == nil && values.count > 1 {
            for index in 0..<values.count { texts.append(.string(try JS.toText(values.get(index)))) }
        }
        keys = compare == nil ? texts : values
        self.compare = compare
        order = .allocate(capacity: values.count * 2)
        scratch = order + values.count
        for index in 0..<values.count { order[index] = index }
    }

    deinit {
        order.deallocate()
    }

    func run() throws {
        if keys.count > 1 { try sortRange(0, keys.count) }
    }

    @inline(never)
    private func precedes(_ left: Int, _ right: Int) throws -> Bool {
        guard let compare else { return keys.get(left).asString < keys.get(right).asString }
        return try JS.toNumber(compare.call(keys.get(left), keys.get(right))) < 0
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
