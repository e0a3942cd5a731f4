extension JS {
    @inline(never)
    static func iterate(_ value: JSValue) throws -> JSIterator {
        if let iterator = try iteratorIfAny(value) { return iterator }
        throw JSException.typeError("\(value.reference == nil ? primitiveToText(value) : "object") is not iterable")
    }

    static func iteratorIfAny(_ value: JSValue) throws -> JSIterator? {
        if case .string(let text) = value { return JSStrings.codePoints(text) }
        if let list = value.reference as? JSList { return list.values() }
        if let iterable = value.reference as? JSIterable { return iterable.iterator() }
        guard let method = try methodIfAny(of: value, .symbol(JSSymbol.wellKnown("iterator"))) else { return nil }
        let made = try method.callWith(value)
        return try made.reference as? JSIterator ?? JSObjectIterator(made)
    }

    static func methodIfAny(of target: JSValue, _ key: JSValue) throws -> JSFunction? {
        let method = isNullish(target) ? target : try JSProperties.read(target, key)
        return isNullish(method) ? nil : try callable(method, primitiveToText(key))
    }
}

/// Drives an object that has a `next` method.
private final class JSObjectIterator: JSIterator {
    private let source: JSValue
    private let nextMethod: JSValue

    init(_ source: JSValue) throws {
        self.source = source
        nextMethod = try JSProperties.read(source, .string("next"))
    }

    override var hasReturn: Bool { source.reference?.jsLookup(.string("return")) != nil }

    override func step(_ sent: JSValue) throws -> Bool {
        // An iterator that throws is not closed.
        isDone = true
        let next = try JS.callable(nextMethod, "iterator.next")
        let result = JSValue.object(
            try requireResult(JS.isUndefined(sent) ? next.callWith(source) : next.callWith(source, sent)))
        let hasEnded = JS.truthy(try JSProperties.read(result, .string("done")))
        value = try JSProperties.read(result, .string("value"))
        isDone = hasEnded
        return !hasEnded
    }

    override func close() throws {
        guard !isDone else { return }
        isDone = true
        _ = try returnWith()
    }

    override func returnWith(_ value: JSValue = .undefined) throws -> JSObject {
        guard let method = try JS.methodIfAny(of: source, .string("return")) else { return try super.returnWith(value) }
        return try requireResult(method.callWith(source, value))
    }

    override func throwInto(_ error: JSValue) throws -> JSObject {
        guard let method = try JS.methodIfAny(of: source, .string("throw")) else {
            try close()
            throw JSException.typeError("The iterator does not provide a 'throw' method")
        }
        return try requireResult(method.callWith(source, error))
    }

    private func requireResult(_ result: JSValue) throws -> JSObject {
        guard let object = result.reference else {
            throw JSException.typeError("Iterator result \(JS.primitiveToText(result)) is not an object")
        }
        return object
    }
}
