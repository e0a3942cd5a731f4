extension JSTypedArray {
    /// Without a comparator, by value.
    @discardableResult
    final func sort(_ compare: JSFunction? = nil) throws -> Self {
        let values = AnyJSArray()
        for index in 0..<count { values.append(get(index), expecting: count) }
        if compare == nil && values.storage == .numbers {
            JSNumberSort.sort(values.numbers, count: count)
        } else {
            try values.sort(compare ?? JSFunction(body: .binary(JSTypedArray.compareIntegers)))
        }
        for index in 0..<count { write(values.get(index), at: index) }
        return self
    }

    final func toSorted(_ compare: JSFunction? = nil) throws -> Self { try slice().sort(compare) }

    private static func compareIntegers(_ left: JSValue, _ right: JSValue) -> JSValue {
        guard case .bigint(let integer) = left else { JS.unreachable() }
        return .number(integer.order(against: right))
    }
}
