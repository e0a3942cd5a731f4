/// What `JSValue` knows of a bigint, so that a program without any need not compile their arithmetic.
class JSInteger {
    var isZero: Bool { JS.unreachable() }
    var nearestDouble: Double { JS.unreachable() }
    var decimalText: JSString { JS.unreachable() }
    var fingerprint: UInt64 { JS.unreachable() }

    /// Negative, zero or positive; NaN if the two have no order. `other` is a primitive.
    func order(against other: JSValue) -> Double { JS.unreachable() }

    func applying(_ operation: JSOperator, _ other: JSInteger) throws -> JSInteger { JS.unreachable() }

    /// A bigint of a small value.
    func sibling(_ value: Int) -> JSInteger { JS.unreachable() }
}

enum JSOperator {
    case add, subtract, multiply, divide, remainder, power
    case bitAnd, bitOr, bitXor, shiftLeft, shiftRight, shiftRightUnsigned
}
