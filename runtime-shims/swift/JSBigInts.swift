/// The operators of bigints, and the members of `BigInt`.
enum JSBigInts {
    private typealias Magnitude = JSBigIntMagnitude

    private static var maxBits: Int { 1 << 30 }

    static func add(_ left: JSBigInt, _ right: JSBigInt) -> JSBigInt {
        sum(left, right.words, isNegative: right.isNegative)
    }

    static func subtract(_ left: JSBigInt, _ right: JSBigInt) -> JSBigInt {
        sum(left, right.words, isNegative: !right.isNegative)
    }

    @inline(never)
    private static func sum(_ left: JSBigInt, _ words: [UInt64], isNegative: Bool) -> JSBigInt {
        if left.isNegative == isNegative {
            return JSBigInt(words: Magnitude.sum(left.words, words), isNegative: isNegative)
        }
        if Magnitude.compare(left.words, words) < 0 {
            return JSBigInt(words: Magnitude.difference(words, left.words), isNegative: isNegative)
        }
        return JSBigInt(words: Magnitude.difference(left.words, words), isNegative: left.isNegative)
    }

    static func multiply(_ left: JSBigInt, _ right: JSBigInt) -> JSBigInt {
        JSBigInt(words: Magnitude.product(left.words, right.words), isNegative: left.isNegative != right.isNegative)
    }

    static func divide(_ left: JSBigInt, _ right: JSBigInt) throws -> JSBigInt {
        JSBigInt(words: try division(left, right).quotient, isNegative: left.isNegative != right.isNegative)
    }

    static func remainder(_ left: JSBigInt, _ right: JSBigInt) throws -> JSBigInt {
        JSBigInt(words: try division(left, right).remainder, isNegative: left.isNegative)
    }

    private static func division(_ left: JSBigInt, _ right: JSBigInt) throws -> (
        quotient: [UInt64], remainder: [UInt64]
    ) {
        guard !right.isZero else { throw JSException.rangeError("Division by zero") }
        return Magnitude.divide(left.words, by: right.words)
    }

    static func power(_ base: JSBigInt, _ exponent: JSBigInt) throws -> JSBigInt {
        guard !exponent.isNegative else { throw JSException.rangeError("Exponent must be non-negative") }
        try requireRoom(forBits: Double(Magnitude.bitWidth(base.words) - 1) * exponent.nearestDouble)
        var (result, bit) = (JSBigInt(1), Magnitude.bitWidth(exponent.words))
        while bit > 0 {
            bit -= 1
            result = multiply(result, result)
            if exponent.words[bit / 64] >> UInt64(bit % 64) & 1 == 1 { result = multiply(result, base) }
        }
        return result
    }

    static func negate(_ value: JSBigInt) -> JSBigInt { JSBigInt(words: value.words, isNegative: !value.isNegative) }
    static func bitNot(_ value: JSBigInt) -> JSBigInt { subtract(JSBigInt(-1), value) }
    static func bitAnd(_ left: JSBigInt, _ right: JSBigInt) -> JSBigInt { combine(left, right, .bitAnd) }
    static func bitOr(_ left: JSBigInt, _ right: JSBigInt) -> JSBigInt { combine(left, right, .bitOr) }
    static func bitXor(_ left: JSBigInt, _ right: JSBigInt) -> JSBigInt { combine(left, right, .bitXor) }

    @inline(never)
    private static func combine(_ left: JSBigInt, _ right: JSBigInt, _ operation: JSOperator) -> JSBigInt {
        let count = Swift.max(left.words.count, right.words.count) + 1
        var bits = left.bits(wordCount: count)
        let others = right.bits(wordCount: count)
        for index in 0..<count {
            let (a, b) = (bits[index], others[index])
            bits[index] = operation == .bitAnd ? a & b : operation == .bitOr ? a | b : a ^ b
        }
        let isNegative = bits[count - 1] != 0
        return JSBigInt(
            words: Magnitude.trimmed(isNegative ? Magnitude.complemented(bits) : bits), isNegative: isNegative)
    }

    static func shiftLeft(_ value: JSBigInt, _ count: JSBigInt) throws -> JSBigInt {
        try shift(value, by: JS.toInteger(count.nearestDouble))
    }

    static func shiftRight(_ value: JSBigInt, _ count: JSBigInt) throws -> JSBigInt {
        try shift(value, by: -JS.toInteger(count.nearestDouble))
    }

    /// To the right if the count is negative, which rounds down.
    @inline(never)
    private static func shift(_ value: JSBigInt, by count: Int) throws -> JSBigInt {
        if count >= 0 {
            if !value.isZero { try requireRoom(forBits: Double(count)) }
            return JSBigInt(words: Magnitude.shifted(value.words, left: count), isNegative: value.isNegative)
        }
        if value.isNegative { return bitNot(try shift(bitNot(value), by: count)) }
        return JSBigInt(words: Magnitude.shifted(value.words, right: -count), isNegative: false)
    }

    private static func requireRoom(forBits count: Double) throws {
        if count > Double(maxBits) { throw JSException.rangeError("Maximum BigInt size exceeded") }
    }

    static func asUintN(_ width: Double, _ value: JSBigInt) throws -> JSBigInt {
        let count = try requireWidth(width)
        if !value.isNegative && Magnitude.bitWidth(value.words) <= count { return value }
        return bitAnd(value, bitNot(try shift(JSBigInt(-1), by: count)))
    }

    static func asIntN(_ width: Double, _ value: JSBigInt) throws -> JSBigInt {
        let count = try requireWidth(width)
        if Magnitude.bitWidth(value.words) < count { return value }
        let low = try asUintN(width, value)
        return low.isZero || Magnitude.bitWidth(low.words) < count ? low : add(low, try shift(JSBigInt(-1), by: count))
    }

    private static func requireWidth(_ width: Double) throws -> Int {
        let count = JS.toInteger(width)
        guard count >= 0, count < 1 << 53 else { throw JSException.rangeError("Invalid value: not a safe integer") }
        return count
    }

    static func from(_ value: JSValue) throws -> JSBigInt {
        let primitive = try JSPrimitives.from(value, hint: "number")
        return primitive.isNumber ? try fromNumber(primitive.asNumber) : try toBigInt(primitive)
    }

    /// What a typed array does to a value, which unlike `BigInt(value)` takes no number.
    static func toBigInt(_ value: JSValue) throws -> JSBigInt {
        let primitive = try JSPrimitives.from(value, hint: "number")
        if primitive.isBigInt { return primitive.asBigInt }
        if primitive.isBoolean { return JSBigInt(primitive.asBoolean ? 1 : 0) }
        if primitive.isString, let parsed = JSBigInt.parsing(primitive.asString) { return parsed }
        let message: JSString = "Cannot convert \(JS.primitiveToText(primitive)) to a BigInt"
        throw JSException(.object(JSErrors.of(primitive.isString ? "SyntaxError" : "TypeError", message)))
    }

    static func fromNumber(_ number: Double) throws -> JSBigInt {
        guard JSNumbers.isInteger(number) else {
            throw JSException.rangeError(
                "The number \(number) cannot be converted to a BigInt because it is not an integer")
        }
        return JSBigInt(exactly: number)
    }

    static func toNumber(_ value: JSBigInt) -> Double { value.nearestDouble }
    static func text(_ value: JSBigInt) -> JSString { value.decimalText }
    static func itself(_ value: JSBigInt) -> JSBigInt { value }

    static func toRadix(_ value: JSBigInt, _ radix: Double = 10) throws -> JSString {
        value.text(radix: try JSNumbers.requireRadix(radix))
    }
}
