extension JSTypedArray {
    /// From a length, an iterable, something like an array, or a buffer with an offset and a length.
    static func construct(_ source: JSValue = .undefined, _ offset: Double = 0, _ length: JSValue = .undefined) throws
        -> Self
    {
        guard let object = source.reference else { return try ofLength(JS.toNumber(source)) }
        guard let storage = object as? JSArrayBuffer else { return try from(source) }
        let first = try JSArrayBuffer.requireIndex(
            offset, upTo: storage.byteLength(), "Start offset is outside the bounds of the buffer")
        let available = storage.byteLength() - first
        guard first % elementSize == 0, !JS.isUndefined(length) || available % elementSize == 0 else {
            throw JSException.rangeError("The offset and byte length should be multiples of \(elementSize)")
        }
        let wanted = JS.isUndefined(length) ? Double(available / elementSize) : try JS.toNumber(length)
        let limit = Swift.min(1 << 30, available / elementSize)
        let count = try JSArrayBuffer.requireIndex(wanted, upTo: limit, "Invalid typed array length: \(wanted)")
        return Self(storage: storage, offset: first, count: count)
    }

    static func from(_ source: JSValue, _ transform: JSFunction? = nil) throws -> Self {
        if transform == nil, let list = source.reference as? JSList { return try holding(list) }
        return try holding(AnyJSArray.from(source, transform))
    }

    static func of(_ values: AnyJSArray) throws -> Self { try holding(values) }

    private static func holding(_ list: JSList) throws -> Self {
        let result = zeros(list.count)
        try result.setAll(.object(list))
        return result
    }

    @inline(never)
    final func setAll(_ source: JSValue, _ offset: Double = 0) throws {
        var list = try source.reference as? JSList ?? AnyJSArray.from(source)
        let first = try JSArrayBuffer.requireIndex(offset, upTo: count - list.count, "offset is out of bounds")
        if let other = list as? JSTypedArray {
            if type(of: other) == type(of: self) {
                return (start + first * Self.elementSize).copyMemory(from: other.start, byteCount: other.byteLength())
            }
            if other.buffer() === buffer() { list = other.slice() }
        }
        for index in 0..<list.count { _ = try assign(list.element(at: index) ?? .undefined, at: first + index) }
    }
}
