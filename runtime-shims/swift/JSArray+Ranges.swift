extension AnyJSArray {
    func slice(_ start: Double = 0, _ end: Double = .infinity) -> AnyJSArray {
        copy(JS.relativeIndex(start, in: count), JS.relativeIndex(end, in: count))
    }

    @inline(never)
    @discardableResult
    func fill(_ value: JSValue, _ start: Double = 0, _ end: Double = .infinity) -> AnyJSArray {
        let (first, last) = (JS.relativeIndex(start, in: count), JS.relativeIndex(end, in: count))
        guard first < last else { return self }
        if last - first == count {
            refill(with: value, length: count)
        } else {
            for index in first..<last { store(value, at: index) }
        }
        return self
    }

    func copyWithin(_ target: Double, _ start: Double = 0, _ end: Double = .infinity) -> AnyJSArray {
        let (source, first) = (slice(start, end), JS.relativeIndex(target, in: count))
        for index in 0..<Swift.min(source.count, count - first) { store(source.element(at: index), at: first + index) }
        return self
    }

    @discardableResult
    func reverse() -> AnyJSArray {
        switch storage {
        case .ints: reverse(in: Int32.self)
        case _ where stride % 8 == 0: reverse(in: UInt64.self)
        default: reverse(in: UInt8.self)
        }
        return self
    }

    /// Moves bytes, since every element is still held once.
    @inline(__always)
    private func reverse<Unit>(in unit: Unit.Type) {
        let (units, width) = (start.assumingMemoryBound(to: unit), stride / MemoryLayout<Unit>.stride)
        var (low, high) = (0, (count - 1) * width)
        while low < high {
            for offset in 0..<width { swap(&units[low &+ offset], &units[high &+ offset]) }
            (low, high) = (low &+ width, high &- width)
        }
    }

    func toReversed() -> AnyJSArray { AnyJSArray.copyOf(self).reverse() }

    func withAt(_ position: Double, _ value: JSValue) throws -> AnyJSArray {
        let result = AnyJSArray.copyOf(self)
        result.store(value, at: try requireIndex(position))
        return result
    }
}
