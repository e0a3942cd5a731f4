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
        for index in 0..<(count / 2) {
            let (first, last) = (element(at: index), element(at: count - 1 - index))
            store(last, at: index)
            store(first, at: count - 1 - index)
        }
        return self
    }

    func toReversed() -> AnyJSArray { AnyJSArray.copyOf(self).reverse() }

    func withAt(_ position: Double, _ value: JSValue) throws -> AnyJSArray {
        let result = AnyJSArray.copyOf(self)
        result.store(value, at: try requireIndex(position))
        return result
    }
}
