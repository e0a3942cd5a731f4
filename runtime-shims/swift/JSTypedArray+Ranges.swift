extension JSTypedArray {
    final func subarray(_ start: Double = 0, _ end: Double = .infinity) -> Self {
        let first = JS.relativeIndex(start, in: count)
        let length = Swift.max(JS.relativeIndex(end, in: count) - first, 0)
        return Self(storage: buffer(), offset: byteOffset() + first * Self.elementSize, count: length)
    }

    final func slice(_ start: Double = 0, _ end: Double = .infinity) -> Self {
        let source = subarray(start, end)
        let result = Self.zeros(source.count)
        result.start.copyMemory(from: source.start, byteCount: source.byteLength())
        return result
    }

    final func copyWithin(_ target: Double, _ start: Double = 0, _ end: Double = .infinity) -> Self {
        let (source, destination) = (subarray(start, end), subarray(target))
        destination.start.copyMemory(
            from: source.start, byteCount: Swift.min(source.byteLength(), destination.byteLength()))
        return self
    }

    @discardableResult
    final func fill(_ number: Double, _ start: Double = 0, _ end: Double = .infinity) -> Self {
        subarray(start, end).repeatElement(.number(number))
        return self
    }

    @discardableResult
    final func fill(_ integer: JSInteger, _ start: Double = 0, _ end: Double = .infinity) -> Self {
        subarray(start, end).repeatElement(.bigint(integer))
        return self
    }

    /// Writes one element, and doubles what is written until all are.
    @inline(never)
    private func repeatElement(_ value: JSValue) {
        guard count > 0 else { return }
        write(value, at: 0)
        var (written, total) = (Self.elementSize, byteLength())
        while written < total {
            (start + written).copyMemory(from: start, byteCount: Swift.min(written, total - written))
            written *= 2
        }
    }

    @discardableResult
    final func reverse() -> Self {
        for index in 0..<(count / 2) {
            let (first, last) = (get(index), get(count - 1 - index))
            write(last, at: index)
            write(first, at: count - 1 - index)
        }
        return self
    }

    final func toReversed() -> Self { slice().reverse() }

    final func withAt(_ position: Double, _ number: Double) throws -> Self { try replacing(position, .number(number)) }
    final func withAt(_ position: Double, _ integer: JSInteger) throws -> Self {
        try replacing(position, .bigint(integer))
    }

    private func replacing(_ position: Double, _ value: JSValue) throws -> Self {
        let result = slice()
        result.write(value, at: try requireIndex(position))
        return result
    }
}
