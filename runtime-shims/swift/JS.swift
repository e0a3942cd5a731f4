/// The operations of the language itself. None of those here can run the program's code.
enum JS {
    static func typeOf(_ value: JSValue) -> JSString {
        switch value {
        case .undefined: "undefined"
        case .null: "object"
        case .boolean: "boolean"
        case .number: "number"
        case .string: "string"
        case .bigint: "bigint"
        case .symbol: "symbol"
        case .object(let object): object is JSFunction ? "function" : "object"
        }
    }

    static func truthy(_ value: JSValue) -> Bool {
        switch value {
        case .undefined, .null: false
        case .boolean(let flag): flag
        case .number(let number): truthy(number)
        case .string(let text): !text.isEmpty
        case .bigint(let integer): !integer.isZero
        case .symbol, .object: true
        }
    }

    static func truthy(_ number: Double) -> Bool { number.magnitude > 0 }

    static func isUndefined(_ value: JSValue) -> Bool { if case .undefined = value { true } else { false } }
    static func isNull(_ value: JSValue) -> Bool { if case .null = value { true } else { false } }
    static func isNullish(_ value: JSValue) -> Bool { isUndefined(value) || isNull(value) }

    static func isInstance<Target: JSObject>(_ value: JSValue, _: Target.Type) -> Bool { value.reference is Target }
    static func isInstance<Target: JSObject>(_ object: JSObject?, _: Target.Type) -> Bool { object is Target }

    static func strictEquals(_ left: JSValue, _ right: JSValue) -> Bool {
        switch left {
        case .undefined: isUndefined(right)
        case .null: isNull(right)
        case .boolean(let flag): if case .boolean(let other) = right { flag == other } else { false }
        case .number(let number): if case .number(let other) = right { number == other } else { false }
        case .string(let text): if case .string(let other) = right { text == other } else { false }
        case .bigint(let integer): right.isBigInt && integer.order(against: right) == 0
        case .symbol(let symbol): if case .symbol(let other) = right { symbol === other } else { false }
        case .object(let object): object === right.reference
        }
    }

    /// `===`, except that NaN equals itself.
    static func sameValueZero(_ left: JSValue, _ right: JSValue) -> Bool {
        guard case .number(let number) = left, case .number(let other) = right else { return strictEquals(left, right) }
        return number == other || (number.isNaN && other.isNaN)
    }

    static func primitiveToText(_ value: JSValue) -> JSString {
        switch value {
        case .undefined: "undefined"
        case .null: "null"
        case .boolean(let flag): text(flag)
        case .number(let number): text(number)
        case .string(let text): text
        case .bigint(let integer): integer.decimalText
        case .symbol(let symbol): JSSymbol.text(symbol)
        case .object(let object): "[object \(object.jsTag())]"
        }
    }

    static func text(_ flag: Bool) -> JSString { flag ? "true" : "false" }
    static func text(_ integer: Int) -> JSString { JSNumberPrinter.digits(of: integer) }
    static func text(_ number: Double) -> JSString { JSNumberPrinter.shortest(number) }

    static func itself<Value>(_ value: Value) -> Value { value }

    @inline(__always)
    static func toInt32(_ number: Double) -> Int {
        JSInt32.wrap(_fastPath(number > -0x1p62 && number < 0x1p62) ? Int(number) : lowBits(ofHuge: number))
    }

    @inline(never) @_effects(readnone)
    private static func lowBits(ofHuge number: Double) -> Int {
        number.isFinite ? Int(number.truncatingRemainder(dividingBy: 0x1p32)) : 0
    }

    static func unsigned(_ bits: Int) -> Double { Double(bits & 0xFFFF_FFFF) }

    /// ToIntegerOrInfinity, with ±2^53 for anything beyond.
    static func toInteger(_ number: Double) -> Int {
        if number > -0x1p53 && number < 0x1p53 { return Int(number) }
        return number.isNaN ? 0 : number < 0 ? -0x20_0000_0000_0000 : 0x20_0000_0000_0000
    }

    /// The number as an index, or -1 if it is not a whole number from 0 up to 2^52. Adding 2^52 leaves such a number
    /// in the low bits, with none of the checks of `Int(_:)`.
    @inline(__always)
    static func exactIndex(_ number: Double) -> Int {
        let shifted = number + 0x1p52
        let bits = shifted.bitPattern &- 0x4330_0000_0000_0000
        return _fastPath(bits < 1 << 52) && _fastPath(shifted - 0x1p52 == number) ? Int(truncatingIfNeeded: bits) : -1
    }

    /// A position from 0 to `count`, where a negative one counts from the end.
    static func relativeIndex(_ position: Double, in count: Int) -> Int {
        let index = toInteger(position)
        return index < 0 ? Swift.max(index + count, 0) : Swift.min(index, count)
    }

    /// Stops the program where Node's answer cannot be given. No `catch` sees it.
    @inline(never)
    static func fault(_ message: JSString) -> Never {
        JSConsole.fail("TypeError: \(message)")
    }

    @inline(never)
    static func mismatch(_ value: JSValue, _ expected: StaticString) -> Never {
        let found: JSString = isNullish(value) ? primitiveToText(value) : "a value of type \(typeOf(value))"
        fault("expected \(JSString(stringLiteral: expected)), but found \(found)")
    }

    @inline(never)
    static func unreachable() -> Never {
        fault("a value is not what its type promises")
    }
}

/// JavaScript's remainder. Whole numbers take the processor's division, which is many times quicker than `fmod`, and
/// which becomes a multiplication where the divisor is a constant.
@inline(__always)
func % (dividend: Double, divisor: Double) -> Double {
    let left: Int = JS.exactIndex(dividend)
    let right: Int = JS.exactIndex(divisor)
    if _fastPath(left > 0 && right > 0) { return Double(left % right) }
    return dividend == 0 && right > 0 ? dividend : dividend.truncatingRemainder(dividingBy: divisor)
}
