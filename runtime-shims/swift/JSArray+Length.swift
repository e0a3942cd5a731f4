extension AnyJSArray {
    static func ofLength(_ length: Double) throws -> AnyJSArray {
        let array = AnyJSArray()
        try array.setLength(length)
        return array
    }

    static func construct(_ arguments: AnyJSArray) throws -> AnyJSArray {
        arguments.count == 1 && arguments.get(0).isNumber ? try ofLength(arguments.numberAt(0)) : copyOf(arguments)
    }

    @inline(never)
    func setLength(_ length: Double) throws {
        let total = JS.exactIndex(length)
        guard total >= 0, total <= 0xFFFF_FFFF else { throw JSException.rangeError("Invalid array length") }
        if total < count { truncate(to: total) } else { extend(to: total) }
    }
}
