/// What `for…of` steps through, and what generators and `map.keys()` give.
class JSIterator: JSIterable {
    /// What the last step gave: an element, or what the iterator returned at its end.
    final var value = JSValue.undefined
    final var isDone = false

    /// Sets `value`, and tells whether it is an element. `sent` is what `next` was given.
    func step(_ sent: JSValue) throws -> Bool { false }

    final func advance() throws -> Bool { try step(.undefined) }
    final func current() -> JSValue { value }

    /// The iterators of collections have no `return` method.
    var hasReturn: Bool { false }

    /// Calls `return`, unless the iterator has finished or thrown.
    func close() throws {}

    /// `close` on the way out of an exception, which wins over any from `return`.
    final func abandon() { try? close() }

    final func next(_ sent: JSValue = .undefined) throws -> JSObject {
        let isElement = try step(sent)
        return JSIterator.result(value, isDone: !isElement)
    }

    func returnWith(_ value: JSValue = .undefined) throws -> JSObject { JSIterator.result(value, isDone: true) }
    func throwInto(_ error: JSValue) throws -> JSObject { throw JSException(error) }

    final func itself() -> JSIterator { self }

    override func iterator() -> JSIterator { self }
    override func jsClass() -> JSClass { JSClass.builtin("Iterator") }

    /// What `step` returns at the end, and ever after.
    final func end(with result: JSValue = .undefined) -> Bool {
        (value, isDone) = (result, true)
        return false
    }

    @inline(never)
    static func result(_ value: JSValue, isDone: Bool) -> JSObject {
        let result = JSObject()
        result.setData("value", value)
        result.setData("done", .boolean(isDone))
        return result
    }
}

/// A shim that iterates without a lookup of `Symbol.iterator`.
class JSIterable: JSObject {
    func iterator() -> JSIterator { JS.unreachable() }
}

/// What an iterator over a collection gives.
enum JSIterationKind {
    case keys, values, entries
}

/// An iterator over a collection.
class JSKeyedIterator: JSIterator {
    private let kind: JSIterationKind
    private var pair: AnyJSArray?

    init(kind: JSIterationKind) {
        self.kind = kind
    }

    @inline(__always)
    final func give(key: JSValue, value element: JSValue) {
        switch kind {
        case .keys: value = key
        case .values: value = element
        case .entries: giveEntry(key, element)
        }
    }

    /// Most loops take an entry apart and let it go. Nothing can then tell if the same array comes again.
    private func giveEntry(_ key: JSValue, _ element: JSValue) {
        value = .undefined
        if isKnownUniquelyReferenced(&pair), let pair, pair.count == 2, pair.jsProperties == nil {
            pair.store(key, at: 0)
            pair.store(element, at: 1)
        } else {
            pair = AnyJSArray([key, element])
        }
        value = JSValue(orUndefined: pair)
    }
}
