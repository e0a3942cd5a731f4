/// An integer of any size, as a sign and a magnitude. It never changes.
final class JSBigInt: JSInteger {
    typealias Magnitude = JSBigIntMagnitude

    let isNegative: Bool
    let words: [UInt64]

    @inline(never)
    init(words: [UInt64], isNegative: Bool) {
        self.words = words
        self.isNegative = isNegative && !words.isEmpty
    }

    @inline(never)
    convenience init(_ value: Int) {
        self.init(words: value == 0 ? [] : [UInt64(value.magnitude)], isNegative: value < 0)
    }

    convenience init(decimal digits: JSString) {
        let value = JSBigInt.parsing(digits).unwrapped
        self.init(words: value.words, isNegative: value.isNegative)
    }

    /// The number must be whole.
    convenience init(exactly number: Double) {
        let shift = number == 0 ? 0 : Swift.max(number.exponent - 62, 0)
        let leading = JSBigInt(Int(Double(sign: .plus, exponent: -shift, significand: number.magnitude)))
        self.init(words: Magnitude.shifted(leading.words, left: shift), isNegative: number < 0)
    }

    /// StringToBigInt.
    @inline(never)
    static func parsing(_ source: JSString) -> JSBigInt? {
        let text = source.withoutSpace(leading: true, trailing: true)
        if text.isEmpty { return JSBigInt(0) }
        let radix = JSNumberParser.prefixedRadix(of: text)
        var index = radix == 10 ? JSNumberParser.signLength(in: text, at: 0) : 2
        guard index < text.count, JSNumberParser.endOfDigits(in: text, from: index, radix: radix) == text.count else {
            return nil
        }
        var words: [UInt64] = []
        while index < text.count {
            var (chunk, scale) = (0, 1)
            while index < text.count && scale < 1 << 57 {
                (chunk, scale) = (chunk * radix + JSNumberParser.digitValue(text[index]), scale * radix)
                index += 1
            }
            words = Magnitude.sum(Magnitude.product(words, [UInt64(scale)]), [UInt64(chunk)])
        }
        return JSBigInt(words: words, isNegative: text[0] == 0x2D)
    }

    @inline(never)
    func text(radix: Int) -> JSString {
        let base = UInt64(radix)
        var (scale, places) = (base, 1)
        while scale < 1 << 57 { (scale, places) = (scale * base, places + 1) }
        var (rest, reversed) = (words, JSString())
        while !rest.isEmpty {
            let (quotient, remainder) = Magnitude.divide(rest, by: [scale])
            var chunk = remainder.first ?? 0
            for _ in 0..<places where chunk > 0 || !quotient.isEmpty {
                reversed.append(JSNumbers.digitText(Int(chunk % base)))
                chunk /= base
            }
            rest = quotient
        }
        var result: JSString = isNegative ? "-" : isZero ? "0" : ""
        for index in 0..<reversed.count { result.append(JSString(unit: reversed[reversed.count - 1 - index])) }
        return result
    }

    /// The lowest words of its two's complement.
    func bits(wordCount: Int) -> [UInt64] {
        let low = Magnitude.padded(words, to: wordCount)
        return isNegative ? Magnitude.complemented(low) : low
    }

    var lowWord: UInt64 { isNegative ? 0 &- words[0] : words.first ?? 0 }

    override var isZero: Bool { words.isEmpty }
    override var decimalText: JSString { text(radix: 10) }

    override var fingerprint: UInt64 {
        var result: UInt64 = isNegative ? 1 : 0
        for word in words { result = result &* 0x9E37_79B9_7F4A_7C15 &+ word }
        return result
    }

    override var nearestDouble: Double {
        let shift = Swift.max(Magnitude.bitWidth(words) - 64, 0)
        let leading = Magnitude.shifted(words, right: shift)
        // The bits that were shifted out only break a tie.
        let sticky: UInt64 = Magnitude.compare(Magnitude.shifted(leading, left: shift), words) == 0 ? 0 : 1
        return Double(
            sign: isNegative ? .minus : .plus, exponent: shift, significand: Double((leading.first ?? 0) | sticky))
    }

    override func order(against other: JSValue) -> Double {
        if other.isBigInt { return Double(compared(to: other.asBigInt)) }
        if other.isString {
            guard let parsed = JSBigInt.parsing(other.asString) else { return .nan }
            return Double(compared(to: parsed))
        }
        let number = JS.primitiveToNumber(other)
        guard number.isFinite else { return -number }
        let whole = number.rounded(.down)
        let order = compared(to: JSBigInt(exactly: whole))
        return order == 0 ? whole - number : Double(order)
    }

    override func sibling(_ value: Int) -> JSInteger { JSBigInt(value) }

    override func applying(_ operation: JSOperator, _ other: JSInteger) throws -> JSInteger {
        let right = JSValue.bigint(other).asBigInt
        switch operation {
        case .add: return JSBigInts.add(self, right)
        case .subtract: return JSBigInts.subtract(self, right)
        case .multiply: return JSBigInts.multiply(self, right)
        case .divide: return try JSBigInts.divide(self, right)
        case .remainder: return try JSBigInts.remainder(self, right)
        case .power: return try JSBigInts.power(self, right)
        case .bitAnd: return JSBigInts.bitAnd(self, right)
        case .bitOr: return JSBigInts.bitOr(self, right)
        case .bitXor: return JSBigInts.bitXor(self, right)
        case .shiftLeft: return try JSBigInts.shiftLeft(self, right)
        case .shiftRight: return try JSBigInts.shiftRight(self, right)
        case .shiftRightUnsigned: throw JSException.typeError("BigInts have no unsigned right shift, use >> instead")
        }
    }

    private func compared(to other: JSBigInt) -> Int {
        guard isNegative == other.isNegative else { return isNegative ? -1 : 1 }
        return isNegative ? Magnitude.compare(other.words, words) : Magnitude.compare(words, other.words)
    }

    static func == (left: JSBigInt, right: JSBigInt) -> Bool { left.compared(to: right) == 0 }
    static func != (left: JSBigInt, right: JSBigInt) -> Bool { left.compared(to: right) != 0 }
    static func < (left: JSBigInt, right: JSBigInt) -> Bool { left.compared(to: right) < 0 }
    static func <= (left: JSBigInt, right: JSBigInt) -> Bool { left.compared(to: right) <= 0 }
    static func > (left: JSBigInt, right: JSBigInt) -> Bool { left.compared(to: right) > 0 }
    static func >= (left: JSBigInt, right: JSBigInt) -> Bool { left.compared(to: right) >= 0 }
}

extension JSValue {
    var asBigInt: JSBigInt {
        guard case .bigint(let integer) = self else { JS.mismatch(self, "a bigint") }
        return unsafeDowncast(integer, to: JSBigInt.self)
    }
}
