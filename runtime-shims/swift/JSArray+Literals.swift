/// Each `with…` appends to the array and gives it back.
extension AnyJSArray {
    func withElement(_ value: JSValue) -> AnyJSArray {
        append(value)
        return self
    }

    func withHole() -> AnyJSArray {
        append(nil)
        return self
    }

    @inline(never)
    func withElementsOf(_ other: AnyJSArray) -> AnyJSArray {
        if appendPlainly(other, from: 0, count: other.count) { return self }
        let total = count + other.count
        for index in 0..<other.count { append(other.element(at: index) ?? .undefined, expecting: total) }
        return self
    }

    /// A copy of a range of the array, holes and all.
    @inline(never)
    func copy(_ start: Int, _ end: Int) -> AnyJSArray {
        let result = AnyJSArray()
        guard start < end, !result.appendPlainly(self, from: start, count: end - start) else { return result }
        for index in start..<end { result.append(element(at: index), expecting: end - start) }
        return result
    }

    /// The arguments that a rest parameter takes.
    func suffix(from start: Int) -> AnyJSArray { copy(start, count) }

    static func copyOf(_ array: AnyJSArray) -> AnyJSArray { AnyJSArray().withElementsOf(array) }
    static func isArray(_ value: JSValue) -> Bool { value.reference is AnyJSArray }

    func requireMutable() throws -> AnyJSArray {
        if jsProperties?.isFrozen == true { throw JSException.typeError("Cannot change a frozen array") }
        return self
    }
}
