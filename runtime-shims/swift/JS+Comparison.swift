/// Comparison of values of any type.
extension JS {
    static func lessThan(_ left: JSValue, _ right: JSValue) throws -> Bool { try order(left, right) < 0 }
    static func lessOrEqual(_ left: JSValue, _ right: JSValue) throws -> Bool { try order(left, right) <= 0 }
    static func greaterThan(_ left: JSValue, _ right: JSValue) throws -> Bool { try order(left, right) > 0 }
    static func greaterOrEqual(_ left: JSValue, _ right: JSValue) throws -> Bool { try order(left, right) >= 0 }

    @inline(never)
    static func looseEquals(_ left: JSValue, _ right: JSValue) throws -> Bool {
        if isNullish(left) || isNullish(right) { return isNullish(left) && isNullish(right) }
        if left.reference != nil && right.reference != nil { return strictEquals(left, right) }
        let first = try JSPrimitives.from(left, hint: "default")
        let second = try JSPrimitives.from(right, hint: "default")
        if first.isSymbol || second.isSymbol || isNullish(first) || isNullish(second) {
            return strictEquals(first, second)
        }
        return try order(first, second) == 0
    }

    /// Negative, zero or positive; NaN if the two have no order.
    @inline(never)
    private static func order(_ left: JSValue, _ right: JSValue) throws -> Double {
        let first = try JSPrimitives.from(left, hint: "number")
        let second = try JSPrimitives.from(right, hint: "number")
        if first.isString && second.isString { return Double(first.asString.compared(to: second.asString)) }
        if case .bigint(let integer) = first, !second.isSymbol { return integer.order(against: second) }
        if case .bigint(let integer) = second, !first.isSymbol { return -integer.order(against: first) }
        let (a, b) = (try toNumeric(first), try toNumeric(second))
        return a.asNumber == b.asNumber ? 0 : a.asNumber - b.asNumber
    }
}
