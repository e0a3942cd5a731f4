extension AnyJSArray {
    @inline(never)
    func withAll(_ iterable: JSValue) throws -> AnyJSArray {
        if let array = iterable.reference as? AnyJSArray { return withElementsOf(array) }
        let iterator = try JS.iterate(iterable)
        while try iterator.advance() { append(iterator.value) }
        return self
    }

    /// The first `count` values of an iterable, which is then closed; all of them if `count` is negative.
    @inline(never)
    static func take(_ iterable: JSValue, _ count: Int) throws -> AnyJSArray {
        guard count >= 0 else { return try AnyJSArray().withAll(iterable) }
        let (result, iterator) = (AnyJSArray(), try JS.iterate(iterable))
        while result.count < count, try iterator.advance() { result.append(iterator.value) }
        try iterator.close()
        return result
    }

    /// From an iterable, or from anything with a `length`.
    @inline(never)
    static func from(_ source: JSValue, _ transform: JSFunction? = nil) throws -> AnyJSArray {
        let result = AnyJSArray()
        func add(_ value: JSValue) throws {
            result.append(try transform?.call(value, .number(Double(result.count))) ?? value)
        }
        if let iterator = try JS.iteratorIfAny(source) {
            try iterator.drainElements(add)
            return result
        }
        let length = Swift.max(JS.toInteger(try JS.toNumber(JS.get(source, .string("length")))), 0)
        guard length <= 0xFFFF_FFFF else { throw JSException.rangeError("Invalid array length") }
        result.reserve(length)
        for index in 0..<length { try add(JS.get(source, .number(Double(index)))) }
        return result
    }
}
