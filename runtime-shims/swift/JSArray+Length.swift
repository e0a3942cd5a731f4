extension AnyJSArray {
    static func ofLength(_ length: Double) throws -> AnyJSArray {
        let array = AnyJSArray()
        try array.setLength(length)
        return array
    }

    /// `new Array(length).fill(value)`, which never holds the holes.
    static func filled(_ length: Double, _ value: JSValue) throws -> AnyJSArray {
        let array = AnyJSArray()
        array.refill(with: value, length: try requireLength(length))
        return array
    }

    static func construct(_ arguments: AnyJSArray) throws -> AnyJSArray {
        arguments.count == 1 && arguments.get(0).isNumber ? try ofLength(arguments.numberAt(0)) : copyOf(arguments)
    }

    @inline(never)
    func setLength(_ length: Double) throws {
        let total = try AnyJSArray.requireLength(length)
        if total < count { truncate(to: total) } else { extend(to: total) }
    }

    static func requireLength(_ length: Double) throws -> Int {
        let total = JS.exactIndex(length)
        guard total >= 0, total <= 0xFFFF_FFFF else { throw JSException.rangeError("Invalid array length") }
        return total
    }
}
