extension AnyJSArray {
    /// Gives the elements that it removes.
    @inline(never)
    @discardableResult
    func splice(_ start: Double = .infinity, _ length: Double = .infinity, _ values: AnyJSArray? = nil) -> AnyJSArray {
        let first = JS.relativeIndex(start, in: count)
        let removed = copy(first, Swift.min(first + JS.toInteger(length), count))
        replaceRange(at: first, removing: removed.count, with: values ?? AnyJSArray())
        return removed
    }

    /// A length that is passed as `undefined` is 0.
    func spliceCounted(_ start: Double, _ length: JSValue) -> AnyJSArray { splice(start, JS.primitiveToNumber(length)) }

    func toSpliced(_ start: Double = .infinity, _ length: Double = .infinity, _ values: AnyJSArray? = nil) -> AnyJSArray
    {
        let result = AnyJSArray.copyOf(self)
        result.splice(start, length, values)
        return result
    }

    func toSplicedCounted(_ start: Double, _ length: JSValue) -> AnyJSArray {
        toSpliced(start, JS.primitiveToNumber(length))
    }
}
